// Replaces every word that is not syntax. A word gets the same substitute everywhere, so names that matched still do.
import type { Reduction } from '@conformkit/core';
import { EXTENSIONS } from '../domain/dialects.js';
import { anonymisePaths } from './anonymise-paths.js';
import type { Book, Entry } from './entries.js';
import { editLiterals } from './query.js';
import { Search } from './search.js';
import { BOOKING_METHODS, DIRECTIVES } from './traits.js';
import { editZones, type Role } from './zones.js';

type Rename = (word: string) => string;

const SUBSTITUTES =
  'alder birch cedar daisy elm fern gorse hazel iris juniper kelp larch maple nettle oak pine quince reed sage thyme ulex vetch willow xyris yew zinnia'.split(
    ' ',
  );
const KEYWORDS = new Set([
  ...DIRECTIVES.flatMap((directive) => directive.split('-')),
  ...'open txn TRUE FALSE NULL A C D N P Y format default nomarket fixed amount and or not'.split(' '),
  ...'every from to daily weekly monthly quarterly yearly Daily Weekly Monthly Quarterly Yearly'.split(' '),
]);

const WORD = String.raw`[\p{L}\p{M}\p{N}\udc80-\udcff]+`;
const DATE = String.raw`\b\d{4}[-/.]\d\d?[-/.]\d\d?\b`;
const EXTENSION = String.raw`\.(?:${Object.values(EXTENSIONS).flat().join('|').replaceAll('.', '')}|keep)\b`;
const ROOT = String.raw`(?<![\p{L}\p{N}:])(?:[Aa]ssets|[Ll]iabilities|[Ee]quity|[Ii]ncome|[Ee]xpenses)(?![\p{L}\p{N}])`;
const IN_TEXT = new RegExp(
  String.raw`${DATE}|${EXTENSION}|${ROOT}|^(?:end )?comment$|\bdate2?:|\\[nt]|(${WORD})`,
  'gmu',
);
const FIXED = String.raw`^(?:option\s+"[a-z_]+"|plugin\s+"beancount\.[\w.]+")|"(?:${BOOKING_METHODS}|TRUE|FALSE)"`;
const TEXT_IN_CODE = String.raw`"(?:[^"\\]|\\.)*"|[#^]\S+|\p{L}[^\s:]*:\S+|(?<=^[!@]?(?:include|payee|account|alias|note|apply \w+)\s).*|\([^()\s]*\)$`;
const IN_CODE = new RegExp(
  String.raw`${FIXED}|(${TEXT_IN_CODE})|(?<=\d)[eE][-+]?\d+|(\p{L}[\p{L}\p{M}\p{N}]*(?=\s|$)|[\p{L}\p{M}]+)`,
  'gsu',
);

/** In free text and in names, numbers are private too, such as that of a bank account. */
function inText(text: string, rename: Rename): string {
  return text.replace(IN_TEXT, (whole, word?: string) => (word ? rename(word) : whole));
}

function inCode(code: string, rename: Rename, { format }: Book): string {
  return code.replace(IN_CODE, (whole, text?: string, word?: string) => {
    if (text) return inText(text, rename);
    if (!word) return whole;
    // In a journal, a number may follow its commodity without a space.
    const [, name = '', number = ''] = (format === 'beancount' ? /(.*)/ : /(\D*)(.*)/).exec(word) ?? [];
    return KEYWORDS.has(name) ? whole : inText(name, rename) + number;
  });
}

function renamed(book: Book, rename: Rename): Book {
  const edit = (text: string, role: Role, { type }: Entry): string => {
    if (['date', 'indent', 'flag', 'end'].includes(role)) return text;
    const isText =
      ['comment', 'account', 'metadata'].includes(role) || (role === 'header' && book.format !== 'beancount');
    if (role === 'metadata')
      return text
        .replace(/^.*?(?=:\s+(?:-?[\d.,]+|TRUE|FALSE)$)|.+/s, (part) => inText(part, rename))
        .replace(/(?<=:\s+)\d{5,}$/, rename);
    return isText || type === 'comment' ? inText(text, rename) : inCode(text, rename, book);
  };
  const names = new Map(book.names.map((name) => [name, inText(name, rename)]));
  return {
    format: book.format,
    main: names.get(book.main) ?? book.main,
    names: [...names.values()],
    entries: editZones(book, edit).entries.map((entry) => ({
      ...entry,
      file: names.get(entry.file) ?? entry.file,
    })),
    query: book.query && editLiterals(book.query, (literal) => inText(literal, rename)),
  };
}

/** A substitute for each word, in the same alphabetical order while they last, and none that the book has. */
function substitutesFor(words: readonly string[]): Map<string, string> {
  const taken = new Set(words);
  const counts = { words: 0, numbers: 0 };
  const next = (word: string): string => {
    if (/^\d+$/.test(word)) return String(++counts.numbers);
    let name = '';
    for (let rest = ++counts.words; rest > 0; rest = Math.floor((rest - 1) / SUBSTITUTES.length))
      name = SUBSTITUTES[(rest - 1) % SUBSTITUTES.length] + name;
    return name;
  };
  return new Map(
    words.map((word) => {
      let substitute = next(word);
      while (taken.has(substitute)) substitute = next(word);
      return [word, substitute];
    }),
  );
}

/** In the case of the word, and with its first character outside ASCII, on which a disagreement may depend. */
function shapedLike(word: string, substitute: string): string {
  const special = /\P{ASCII}/u.exec(word)?.[0] ?? '';
  if (/^\p{Ll}/u.test(word)) return substitute + special;
  if (!/\p{Ll}/u.test(word)) return substitute.toUpperCase() + special;
  return substitute.charAt(0).toUpperCase() + substitute.slice(1) + special;
}

export async function anonymise(reduction: Reduction): Promise<void> {
  const search = Search.of(reduction);
  if (!search) return;
  await anonymisePaths(search);
  const { book } = search;
  const found = new Set<string>();
  renamed(book, (word) => {
    // A placeholder that reduction left says nothing.
    if (word !== 'x') found.add(word.toLowerCase());
    return word;
  });
  const words = [...found].sort();
  const substitutes = substitutesFor(words);
  await search.keepFew(words, (kept) =>
    renamed(book, (word) => {
      const substitute = substitutes.get(word.toLowerCase());
      return substitute === undefined || kept.has(word.toLowerCase()) ? word : shapedLike(word, substitute);
    }),
  );
}
