import type { GeneratedCase, JsonObject } from '@conformkit/core';
import { cellJson } from '../../domain/json.js';
import { LITERAL } from '../../domain/query-traits.js';
import { loadBeancount } from '../../reference/beancount/load.js';
import { query } from '../../reference/beancount/query/index.js';
import { type Book, withTradesAtMarket } from './book.js';
import { textOf } from './expression.js';
import { usesExtension, usesRecommended } from './extensions.js';
import { printBook } from './print-book.js';
import { filtersOf, type Written, writeSelect } from './select.js';
import type { Statement } from './statement.js';
import { namesOf, traitsOf } from './traits.js';

export interface Draft {
  book: Book;
  statement: Statement;
}

const FILE = 'main.beancount';

/** The wording, place and metadata of a padding transaction are the implementation's own. */
const SHOWS_PADDING = /narration|description|meta|entries|JOURNAL/;
const POSTING = /^ {2}(\S )?[A-Z]\w+:/gm;
const READS_PRICES = /convert|value|getprice/;

const joined = (clauses: Written['clauses'], separator = ' '): string =>
  clauses.filter(Boolean).join(separator);

function writeShorthand(statement: Statement): Written {
  const { kind, account, at, limit } = statement;
  const clauses = [
    kind,
    kind === 'JOURNAL' && account && textOf(account),
    at && `AT ${at}`,
    ...filtersOf(statement),
    limit !== undefined && `LIMIT ${limit}`,
  ];
  return { clauses, traits: {} };
}

function spelled(clauses: Written['clauses'], { spellings }: Statement): string {
  let text = joined(clauses, spellings.includes('several-lines') ? '\n  ' : ' ');
  const edit = (words: RegExp, change: (word: string) => string): string =>
    text.replace(
      new RegExp(`(${LITERAL.source})|${words.source}`, 'g'),
      (word, literal) => literal ?? change(word),
    );
  if (spellings.includes('few-spaces')) text = edit(/ (?:[<>!]?=|[<>~*/]) |, | \(/, (word) => word.trim());
  if (spellings.includes('lower-case-keywords')) text = edit(/[A-Z]+/, (word) => word.toLowerCase());
  if (spellings.includes('upper-case-functions')) text = edit(/\w+\(/, (word) => word.toUpperCase());
  // Right after FROM, beanquery takes a word in double quotes for a table.
  if (spellings.includes('double-quotes') && !/from '/i.test(text)) text = text.replaceAll("'", '"');
  return spellings.includes('semicolon') ? `${text};` : text;
}

/** A query of a book, with no expectation. */
export function queryCase(text: string, statement: string): Omit<GeneratedCase, 'description'> {
  return {
    op: 'query',
    input: { format: 'beancount', file: FILE, query: statement },
    files: { [FILE]: text },
    specRef: 'PTA standards, formats/beancount/v3/bql',
    tags: ['beancount', 'query'],
  };
}

/** The book without what would leave the statement's result to the implementation. */
function suited({ book, statement }: Draft): Book {
  const { kind, columns, table, from, where, having } = statement;
  const expressions = [...columns.map(({ expression }) => expression), from, where, having];
  const words = [kind, table, ...expressions.map((expression) => expression && textOf(expression))].join(' ');
  const { transactions, prices, extras } = READS_PRICES.test(words) ? withTradesAtMarket(book) : book;
  return {
    // JOURNAL may show a missing payee as NULL or as empty text.
    transactions:
      kind === 'JOURNAL'
        ? transactions.map((each) => ({ ...each, payee: each.payee ?? 'Inn' }))
        : transactions,
    prices,
    extras: SHOWS_PADDING.test(words) ? extras.filter((extra) => extra !== 'pad') : extras,
  };
}

/** A case that expects the reference's rows, or `undefined` if the language does not decide them. */
export function caseOf(draft: Draft): GeneratedCase | undefined {
  const { statement } = draft;
  const book = suited(draft);
  const text = printBook(book);
  const ledger = loadBeancount(FILE, { text });
  const written =
    statement.kind === 'SELECT'
      ? writeSelect(statement, (clauses) => query(ledger, joined(clauses)).rows)
      : writeShorthand(statement);
  if (!written) return undefined;
  const plain = joined(written.clauses);
  const rows = query(ledger, plain).rows.map((row) => row.map(cellJson));
  // The standards do not say which columns `*` stands for.
  const result: JsonObject = statement.kind === 'SELECT *' ? { row_count: rows.length } : { rows };
  // The suite only recommends that an omitted amount of zero gets no row.
  const postings = (text.match(POSTING)?.length ?? 0) + (book.extras.includes('pad') ? 2 : 0);
  const dropsPosting = query(ledger, 'SELECT account').rows.length < postings;
  return {
    ...queryCase(text, spelled(written.clauses, statement)),
    description: 'A query of a small ledger.',
    expected: { query: 'success', ...result, ...(written.names && { columns: written.names }) },
    ...(usesExtension(statement) && { mayReject: true }),
    ...((dropsPosting || usesRecommended(statement)) && { level: 'recommended' }),
    traits: [...traitsOf(plain, book, text), ...namesOf(written.traits), ...statement.spellings],
  };
}
