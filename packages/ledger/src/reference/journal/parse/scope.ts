import type { Expressions } from '../expressions/evaluate.js';
import type { AmountContext } from './amounts.js';

/** The directives in force at some point of a file. An included file starts with a copy. */
export interface Scope extends AmountContext {
  file: string;
  year: number;
  /** The open `apply` blocks, outermost first. */
  applied: { kind: string; value: string; yearBefore: number }[];
  /** Each gives a new name, or nothing. In Ledger all files share them. */
  aliases: ((account: string) => string | undefined)[];
  /** Ledger's value expressions. */
  expressions?: Expressions;
}

export function prefixAlias(from: string, to: string): Scope['aliases'][number] {
  return (account) =>
    account === from || account.startsWith(`${from}:`) ? to + account.slice(from.length) : undefined;
}

/** An account's name under `apply account` and the aliases. */
export function fullAccount(written: string, { format, applied, aliases }: Scope): string {
  if (applied.length + aliases.length === 0) return written;
  const nested = [
    ...applied.filter(({ kind }) => kind === 'account').map(({ value }) => value),
    written,
  ].join(':');
  if (format === 'hledger') return aliases.reduceRight((name, alias) => alias(name) ?? name, nested);
  // Ledger tries the whole name and then its first part, once, and puts no parent before the result.
  const [root = ''] = written.split(':', 1);
  const exact = (name: string): string | undefined =>
    aliases.findLast((alias) => alias(name) !== undefined)?.(name);
  return exact(written) ?? exact(root)?.concat(written.slice(root.length)) ?? nested;
}
