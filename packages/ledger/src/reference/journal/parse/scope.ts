import type { Expressions } from '../expressions/evaluate.js';
import type { Names } from '../names.js';
import type { Aliases } from './aliases.js';
import type { AmountContext } from './amounts.js';

/** The directives in force at some point of a file. An included file starts with a copy. */
export interface Scope extends AmountContext {
  file: string;
  year: number;
  /** The open `apply` blocks, outermost first. */
  applied: { kind: string; value: string; yearBefore: number }[];
  /** In Ledger all files share them. */
  aliases: Aliases;
  accounts: Names;
  /** Ledger's value expressions. */
  expressions?: Expressions;
}

/** An hledger alias cannot make a posting virtual. */
function withoutBrackets(name: string): string {
  return /^(\(.*\)|\[.*\])$/.test(name) ? withoutBrackets(name.slice(1, -1)) : name;
}

/** An account's name under the open `apply account` blocks. */
export function nestedAccount(written: string, applied: Scope['applied']): string {
  return applied.reduceRight(
    (name, { kind, value }) => (kind === 'account' ? `${value}:${name}` : name),
    written,
  );
}

function aliased(written: string, nested: string, { format, aliases }: Scope): string {
  if (format === 'hledger') return withoutBrackets(aliases.chained(nested));
  // Ledger tries the whole name and then its first part, once, and puts no parent before the result.
  const colon = written.indexOf(':');
  const root = colon === -1 ? written : written.slice(0, colon);
  return aliases.exact(written) ?? aliases.exact(root)?.concat(written.slice(root.length)) ?? nested;
}

/** An account's name under `apply account` and the aliases. */
export function fullAccount(written: string, scope: Scope, applied = scope.applied): string {
  const nested = nestedAccount(written, applied);
  return scope.accounts.shared(scope.aliases.size === 0 ? nested : aliased(written, nested, scope));
}
