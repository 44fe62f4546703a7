// The values that books and queries share. They are few, so that ties and exact matches are common.

export const DATES = [
  '2024-01-01',
  '2023-12-31',
  '2024-02-29',
  '2024-03-31',
  '2024-04-01',
  '2024-12-30',
  '2025-03-01',
];

/** Some are equal but for their zeros, sort otherwise as text, end in a half, or do not fit a float. */
export const NUMBERS = [
  '10',
  '10.00',
  '2.50',
  '9',
  '100',
  '0.10',
  '0.20',
  '3.5',
  '0.125',
  '90071992547409.93',
];

export const CURRENCIES = ['USD', 'EUR', 'CHF'];

/** The first six sort alike by name and by type. */
export const ACCOUNTS = [
  'Assets:Bank',
  'Expenses:Food',
  'Assets:Bank:Jar',
  'Assets:Banknotes',
  'Expenses:Food:Tea:Green',
  'Equity:Opening',
  'Income:Salary',
  'Liabilities:Card',
];
export const FUND = 'Assets:Fund';

export const PAYEES = ['Mill', 'Inn', 'inn', 'Mill Lane', 'Café Zoë'];
export const NARRATIONS = ['Tea', 'Rent', '', 'Tea and cake', 'tea', 'Crème 🍵', 'Rent (May), part 2'];
export const TAGS = ['trip', 'trip-2024', 'work'];
export const LINKS = ['slip', 'trip'];
export const ROOMS = ['hall', 'attic'];

/** What has prices, and in which currency. No pair is priced in both directions. */
export const PAIRS = [
  ['OAK', 'USD'],
  ['FIR', 'CHF'],
  ['EUR', 'USD'],
] as const;

/** Their inverses are exact. */
export const RATES = ['2', '1.25', '0.80', '2.5', '16', '0.5'];
