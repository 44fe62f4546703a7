/** A place in a ledger. Lines count from 1. */
export interface Located {
  file: string;
  line: number;
}

/** A mistake in a ledger. `parse` covers syntax, options and includes. */
export interface LedgerError extends Located {
  phase: 'parse' | 'book' | 'validate';
  message: string;
}

/** Something in a ledger that the real tool does and this reader does not, so its results may differ. */
export interface Unsupported extends Located {
  message: string;
  /** Set if the ledger is past one of the reader's limits. Nothing of it is loaded then. */
  pastLimit?: true;
}

export function errorAt({ file, line }: Located, phase: LedgerError['phase'], message: string): LedgerError {
  return { file, line, phase, message };
}

/** Thrown to give up on the current directive. It does not extend `Error`, which saves the cost of a stack trace. */
export class DirectiveError {
  constructor(
    readonly message: string,
    readonly line?: number,
  ) {}
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text);
}
