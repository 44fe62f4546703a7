import type { LedgerInput } from '#schemas/input';

export type Dialect = LedgerInput['format'];

/** The file extensions of each format; the first is the usual one. */
export const EXTENSIONS: Record<Dialect, string[]> = {
  beancount: ['.beancount', '.bean'],
  ledger: ['.ledger', '.dat', '.ldg'],
  hledger: ['.journal', '.hledger', '.j'],
};

export const DIALECTS = Object.keys(EXTENSIONS) as Dialect[];

export function dialectOf(file: string): Dialect | undefined {
  return DIALECTS.find((dialect) =>
    EXTENSIONS[dialect].some((extension) => file.toLowerCase().endsWith(extension)),
  );
}
