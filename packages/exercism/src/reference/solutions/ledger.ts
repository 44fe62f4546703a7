import { ExerciseError, type Solution } from '../solution.js';

type Entry = { date: string; description: string; amountInCents: number };

interface Locale {
  headings: [string, string, string];
  /** Refers to the year, month and day as $1, $2 and $3. */
  date: string;
  money(symbol: string, cents: number): string;
}

const digits = (cents: number, thousands: string, point: string): string =>
  (cents / 100)
    .toFixed(2)
    .replace('.', point)
    .replace(/\B(?=(\d{3})+\D)/g, thousands);

const SYMBOLS = new Map([
  ['USD', '$'],
  ['EUR', '€'],
]);
const AMERICAN: Locale = {
  headings: ['Date', 'Description', 'Change'],
  date: '$2/$3/$1',
  money(symbol, cents) {
    const amount = symbol + digits(Math.abs(cents), ',', '.');
    return cents < 0 ? `(${amount})` : `${amount} `;
  },
};
const DUTCH: Locale = {
  headings: ['Datum', 'Omschrijving', 'Verandering'],
  date: '$3-$2-$1',
  money: (symbol, cents) => `${symbol} ${digits(cents, '.', ',')} `,
};
const LOCALES = new Map([
  ['en_US', AMERICAN],
  ['nl_NL', DUTCH],
]);

function row(date: string, description: string, change: string): string {
  const cut = description.length > 25 ? `${description.slice(0, 22)}...` : description;
  return [date.padEnd(10), cut.padEnd(25), change.padEnd(13)].join(' | ');
}

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);
const inOrder = (a: Entry, b: Entry): number =>
  byText(a.date, b.date) || byText(a.description, b.description) || a.amountInCents - b.amountInCents;

/** The reference solution to ledger. */
export const solution = {
  formatEntries(input: { currency: string; locale: string; entries: Entry[] }) {
    const symbol = SYMBOLS.get(input.currency);
    const locale = LOCALES.get(input.locale);
    if (!symbol || !locale) throw new ExerciseError('unknown currency or locale');
    const line = ({ date, description, amountInCents }: Entry) =>
      row(
        date.replace(/(\d+)-(\d+)-(\d+)/, locale.date),
        description,
        locale.money(symbol, amountInCents).padStart(13),
      );
    return [row(...locale.headings), ...input.entries.toSorted(inOrder).map(line)];
  },
} satisfies Solution;
