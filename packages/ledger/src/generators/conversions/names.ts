// Other names for the model's accounts and commodities, which one format has and another may not.
import type { Dialect } from '../../domain/dialects.js';

export interface Name {
  name: string;
  trait: string;
}

/** The model's name, and what may stand in its place. */
type Names = Record<string, Name[]>;

const named = (trait: string, ...names: string[]): Name[] => names.map((name) => ({ name, trait }));

const JOURNAL_NAMES: Names = {
  'Assets:Bank': [
    ...named('lowercase-account', 'assets:bank', 'Assets:bank'),
    ...named('space-in-account', 'Assets:Bank of Elm'),
    ...named('digit-led-account', 'Assets:401k'),
    ...named('other-root', 'Savings:Bank'),
  ],
  'Expenses:Food': [
    ...named('punctuation-in-account', "Expenses:Joe's A&B", 'Expenses:Food_v1.2', 'Expenses:Food (old)'),
    ...named('non-ascii-account', 'Expenses:Café', 'Expenses:épicerie', 'Expenses:食費'),
    ...named('top-level-account', 'Expenses'),
  ],
  USD: named('symbol-commodity', '$', '£', 'R$'),
  EUR: [
    ...named('symbol-commodity', '€'),
    ...named('lowercase-commodity', 'kr'),
    ...named('non-ascii-commodity', 'руб'),
  ],
  OAK: [...named('quoted-commodity', 'Oak 2030', 'OAK2', '7-OAK'), ...named('one-letter-commodity', 'K')],
};

const BEANCOUNT_NAMES: Names = {
  'Assets:Bank': [...named('digit-led-account', 'Assets:401k'), ...named('dash-in-account', 'Assets:Bank-2')],
  'Expenses:Food': named('non-ascii-account', 'Expenses:Café', 'Expenses:Épicerie'),
  USD: named('digit-in-commodity', 'USD1'),
  EUR: named('punctuation-in-commodity', 'EUR.X', 'EUR-X', 'EUR_X', "EUR'X"),
  OAK: [...named('digit-in-commodity', 'OAK2', 'E3'), ...named('one-letter-commodity', 'K')],
};

export const namesIn = (format: Dialect): Names => (format === 'beancount' ? BEANCOUNT_NAMES : JOURNAL_NAMES);
