import type { Format } from './draft.js';
import type { Amount, Commodity, Mark } from './names.js';

/** A posting as an automated transaction sees it. */
export interface Candidate extends Amount {
  account: string;
  isVirtual: boolean;
  date: string;
  payee: string;
  hasTag: boolean;
}

/** One of Ledger's automated transactions. */
export interface Rule {
  accounts: string[];
  postingsFor(candidate: Candidate): { account: string; isVirtual: boolean; amount: Amount }[];
}

/** The directives in force at some line. It is never changed, so a transaction can keep the one it was written in. */
export interface Scope {
  parents: readonly string[];
  year?: number;
  /** The commodities whose decimal mark a directive has declared. */
  declared: readonly Commodity[];
  /** hledger only. The latest alias comes first. */
  rewrites: readonly ((account: string) => string)[];
  decimalMark?: Mark;
  defaultCommodity?: Commodity;
  /** Ledger only. */
  isTagged?: boolean;
  lasting: Lasting;
}

/** The directives that outlast their file. */
interface Lasting {
  /** Like `declared`, but hledger's manual does not promise that these still count. */
  everDeclared: readonly Commodity[];
  aliases: Readonly<Record<string, string>>;
  rules: readonly Rule[];
  bucket?: string;
  /** The account for a posting to `Unknown` in a transaction with the shop. */
  shopAccount?: string;
  /** The value that `define` gave to `rate`. */
  rate?: number;
}

export const EMPTY_SCOPE: Scope = {
  parents: [],
  declared: [],
  rewrites: [],
  lasting: { everDeclared: [], aliases: {}, rules: [] },
};

/** The account that a name stands for. */
export function accountOf(written: string, { parents, rewrites, lasting }: Scope, format: Format): string {
  const nested = [...parents, written].join(':');
  if (format === 'hledger') return rewrites.reduce((account, rewrite) => rewrite(account), nested);
  const [root = '', ...rest] = written.split(':');
  const { [written]: whole, [root]: start } = lasting.aliases;
  return whole ?? (start ? [start, ...rest].join(':') : nested);
}

/** Ledger applies aliases to an automated posting once more each time that it is added, which its manual does not say. */
export const renamesAutomated = (scope: Scope): boolean =>
  scope.lasting.rules
    .flatMap(({ accounts }) => accounts)
    .some((account) => accountOf(account, { ...scope, parents: [] }, 'ledger') !== account);
