import type { Random, Sample } from '@conformkit/core';
import { type Book, bookOf, type Entry, sampleOf, withEntry } from './entries.js';
import { lineOf, type Role, zonesIn } from './zones.js';

/** Edits the entry at `index`. */
interface Mutation {
  fits(entry: Entry, book: Book): boolean;
  apply(book: Book, index: number, entry: Entry, random: Random): Book | undefined;
}

const always = (): boolean => true;

/** Replaces a match in one zone of an entry by one of the choices. */
function replacing(role: Role, pattern: RegExp, choices: string[], only?: 'beancount'): Mutation {
  return {
    fits: (entry, { format }) =>
      (!only || only === format) && zonesIn(entry, format).some((zones) => pattern.test(zones[role] ?? '')),
    apply(book, index, entry, random) {
      const lines = zonesIn(entry, book.format);
      const zones = random.pick(lines.filter((line) => pattern.test(line[role] ?? '')));
      if (zones) zones[role] = zones[role]?.replace(pattern, random.pick(choices) ?? '');
      return withEntry(book, index, lines.map(lineOf));
    },
  };
}

/** Edits the units of all postings of a transaction alike, so that it mostly still balances. */
function inAllUnits(edit: (sign: string, number: string) => string): Mutation {
  return {
    fits: ({ type }) => type === 'transaction',
    apply(book, index, entry) {
      const lines = zonesIn(entry, book.format);
      for (const zones of lines) {
        zones.amount &&= zones.amount.replace(
          /^(\s+)(-?)([^\d\s=(+"-]* ?)(-?)(\d[\d,]*(?:\.\d+)?)/,
          (_, space, before, symbol, after, number) => space + symbol + edit(before || after, number),
        );
      }
      return withEntry(book, index, lines.map(lineOf));
    },
  };
}

/** Another dated entry nearby. */
function neighbour({ entries }: Book, index: number, random: Random): Entry | undefined {
  const near = entries.slice(Math.max(0, index - 8), index + 9);
  return random.pick(near.filter((other) => other !== entries[index] && other.date));
}

const takeDate: Mutation = {
  fits: ({ date }) => date !== '',
  apply(book, index, { lines: [first = '', ...rest] }, random) {
    const date = neighbour(book, index, random)?.date;
    return date ? withEntry(book, index, [first.replace(/\d[\d/.-]+/, date), ...rest]) : undefined;
  },
};

const MUTATIONS: Mutation[] = [
  { fits: always, apply: (book, index) => withEntry(book, index, []) },
  { fits: always, apply: (book, index, { lines }) => withEntry(book, index, [...lines, ...lines]) },
  {
    fits: always,
    apply(book, index, entry, random) {
      const other = neighbour(book, index, random);
      return (
        other && withEntry(withEntry(book, index, other.lines), book.entries.indexOf(other), entry.lines)
      );
    },
  },
  takeDate,
  takeDate,
  {
    fits: ({ lines }) => lines.length > 2,
    apply(book, index, { lines }, random) {
      const at = random.integer(1, lines.length - 1);
      const line = lines[at] ?? '';
      const rest = lines.toSpliced(at, 1);
      return withEntry(
        book,
        index,
        random.pick([rest, rest.toSpliced(1, 0, line), lines.toSpliced(at, 0, line)]) ?? rest,
      );
    },
  },
  inAllUnits((sign, number) => (sign ? number : `-${number}`)),
  inAllUnits((sign, number) => sign + number + (number.includes('.') ? '0' : '.0')),
  inAllUnits((sign, number) => sign + number.replace(/\.\d+$/, '')),
  inAllUnits(() => '0'),
  replacing('amount', /^(\s+\p{Sc}?)-/u, ['$1']),
  replacing('amount', /\d\.\d+/, ['$&0', '$&4', '$&5', '$&6', '$&01']),
  replacing('amount', /^[^{@=]+$/, ['']),
  replacing('amount', /@+/, ['@', '@@']),
  replacing('amount', /\{+([^{}]+)\}+/, ['{$1}', '{{$1}}']),
  replacing('amount', /(?<=^\s+-.*)\{.+\}/, ['{}'], 'beancount'),
  replacing('amount', /\{([^{}",]+)\}/, ['{$1, "a"}', '{$1, 2000-01-01}'], 'beancount'),
  replacing(
    'directive',
    /^(\s+open\s[^"]*?)(\s+"\w*")?$/,
    ['STRICT', 'FIFO', 'LIFO', 'HIFO', 'NONE'].map((method) => `$1 "${method}"`),
    'beancount',
  ),
  replacing('directive', /(?<=^\s+balance\s.*)\d\.\d+/, ['$&0', '$&1', '$&9', '$& ~ 0.01'], 'beancount'),
];

export function mutate(sample: Sample, random: Random): Sample | undefined {
  const book = bookOf(sample);
  const mutation = random.pick(MUTATIONS);
  if (!book || !mutation) return undefined;
  const entry = random.pick(book.entries.filter((one) => one.type !== 'comment' && mutation.fits(one, book)));
  const mutated = entry && mutation.apply(book, book.entries.indexOf(entry), entry, random);
  return mutated && sampleOf(mutated, sample);
}
