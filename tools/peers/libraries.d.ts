// The parts of the npm peers that the wrappers use, so that type checking does not need the peers installed.

declare module 'packageurl-js' {
  export class PackageURL {
    constructor(
      type: string,
      namespace: string | null,
      name: string,
      version: string | null,
      qualifiers: Record<string, string> | null,
      subpath: string | null,
    );
    static fromString(text: string): PackageURL;
    name: string;
  }
}

declare module 'purl' {
  export interface Components {
    type: string;
    namespace: string | null;
    name: string;
    version: string | null;
    qualifiers: Record<string, string> | null;
    subpath: string | null;
  }
  export const PURL: new (source: string | Components) => Components;
  export function parse(text: string): Components | null;
}

declare module '@rustledger/wasm' {
  export interface LedgerError {
    severity: string;
    message: string;
    code?: string;
    phase?: string;
  }
  /** An amount, a cost, a position or an inventory, told apart by the fields that it has. */
  export interface Compound {
    number?: string;
    currency?: string;
    date?: string;
    label?: string;
    units?: Compound;
    cost?: Compound;
    positions?: { units: { number: string; currency: string } }[];
  }
  export type Cell = null | string | number | boolean | Compound | Cell[];
  export interface Directive {
    account?: string;
    postings?: { account: string }[];
  }
  export class Ledger {
    static fromFiles(files: Record<string, string>, main: string): Ledger;
    getErrors(): LedgerError[];
    expandPads(): { directives: Directive[]; padding_transactions: Directive[] };
    query(text: string): { columns: string[]; rows: Cell[][]; errors: LedgerError[] };
    free(): void;
  }
  export class ParsedLedger {
    constructor(source: string);
    getParseErrors(): LedgerError[];
    free(): void;
  }
  export function initSync(options: { module: Uint8Array }): void;
  export function version(): string;
}

/** The global that the scripts of cache-digest-immutable define. */
declare function computeDigestValue(
  validators: boolean,
  urlsAndEtags: [string, string | null][],
  probability: number,
): Promise<Uint8Array>;
