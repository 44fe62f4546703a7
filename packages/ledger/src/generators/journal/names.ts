import type { Draft } from './draft.js';

export type Mark = '.' | ',';

export interface Commodity {
  name: string;
  /** Whether its symbol usually comes before the number. */
  leads?: boolean;
  quoted?: boolean;
  mark: Mark;
  /** The number of decimal places that it is always written with. */
  places?: number;
  trait?: string;
}

export interface Amount {
  value: bigint;
  commodity: Commodity;
}

export const NO_COMMODITY: Commodity = { name: '', mark: '.' };

/** Costs are rounded in this one only. Its precision is the same in one transaction as in the whole journal. */
export const ROUNDED: Commodity = { name: 'NOK', mark: '.', places: 2 };

type Spelling = Omit<Commodity, 'mark'>;

const leading = (name: string, trait = 'leading-symbol'): Spelling => ({ name, leads: true, trait });
const quoted = (name: string): Spelling => ({ name, quoted: true, trait: 'quoted-commodity' });
const nonAscii = (name: string): Spelling => ({ name, trait: 'non-ascii-commodity' });

const SPELLINGS: Spelling[][] = [
  [
    { name: 'USD' },
    { name: 'USD' },
    leading('$'),
    leading('$'),
    leading('R$'),
    leading('£', 'non-ascii-commodity'),
  ],
  [{ name: 'EUR' }, { name: 'EUR' }, leading('kr'), nonAscii('€'), nonAscii('руб'), quoted('EUR 2')],
  [
    { name: 'OAK' },
    { name: 'usd', trait: 'lowercase-commodity' },
    quoted('Fund 2030'),
    quoted('A-1.b'),
    quoted('x@y=z'),
    quoted('7'),
    nonAscii('円'),
    nonAscii('🌰'),
  ],
];

/** The journal's three commodities. Only the second may have a decimal comma. */
export function commoditiesOf({ symbols, styles }: Draft): Commodity[] {
  return SPELLINGS.map((spellings, index) => ({
    ...(spellings[symbols[index] ?? 0] as Spelling),
    mark: index === 1 && styles.includes('decimal-comma') ? ',' : '.',
  }));
}

const repeated = (count: number, name: string, trait?: string) => Array(count).fill([name, trait]);

/** Few and related, so that postings meet in one account, in its children, and in names that only look like them. */
export const ACCOUNTS: [name: string, trait?: string][] = [
  ...repeated(6, 'Assets:Bank'),
  ...repeated(2, 'Expenses:Food'),
  ...repeated(3, 'Assets:Bank:Jar', 'child-account'),
  ...repeated(2, 'Assets', 'parent-account'),
  ...repeated(2, 'Bank', 'parent-account'),
  ...repeated(2, 'Assets:Banking', 'similar-account'),
  ['Assets:Bank:Jar:Lid', 'child-account'],
  ['Bank:Assets:Bank', 'similar-account'],
  ['assets:bank', 'lowercase-account'],
  ['Assets:Bank 2 go', 'space-in-account'],
  ['Expenses:Café:食費🍜', 'non-ascii-account'],
  ["401k:Joe's (old) A&B #1", 'punctuation-in-account'],
  ['Expenses:Unknown'],
];
