import { stoppedBy } from '../limits.js';
import { readSource } from '../source.js';
import { Commodities } from './commodities.js';
import {
  type Journal,
  type JournalFormat,
  type JournalTransaction,
  type Keep,
  PRECISIONS,
  type Precision,
} from './entries.js';
import { Expressions } from './expressions/evaluate.js';
import { HledgerBooks } from './hledger-books.js';
import { LedgerBooks } from './ledger-books.js';
import { Names } from './names.js';
import { Aliases } from './parse/aliases.js';
import { FileReader } from './parse/file.js';
import { fullAccount, type Scope } from './parse/scope.js';

interface Options {
  format: JournalFormat;
  text?: string;
  precision?: Precision;
}

type Problems = Pick<Journal, 'errors' | 'unsupported'>;

function readWhole(file: string, { format, text, precision }: Options, keep: Keep): Problems {
  const journal: Problems = { errors: [], unsupported: [] };
  const { errors, unsupported } = journal;
  const commodities = new Commodities();
  const scope: Scope = {
    format,
    commodities,
    commodityAliases: new Map(),
    file,
    year: new Date().getFullYear(),
    applied: [],
    aliases: new Aliases(),
    accounts: new Names(),
  };
  const source = text ?? readSource(file, errors);
  if (format === 'hledger') {
    const books = new HledgerBooks(journal, keep, commodities, precision ?? 'journal');
    new FileReader(source, scope, {
      errors,
      unsupported,
      hledger: books,
      add: (transaction) => books.add(transaction),
      automate: (_query, templates) => books.automate(templates),
    }).read();
    // Only the `D` that is in force at the end of the main file sets a precision.
    if (scope.defaultStyle) commodities.suggest(scope.defaultStyle.sample);
    books.finish();
    return journal;
  }
  scope.expressions = new Expressions(scope);
  const ledger = new LedgerBooks(journal, keep, commodities, scope.expressions, (account) =>
    fullAccount(account, scope, []),
  );
  new FileReader(source, scope, {
    errors,
    unsupported,
    ledger,
    add: (transaction) => ledger.add(transaction),
    automate: (query, templates) => ledger.automate(query, templates),
  }).read();
  if (['h', 'm', 's'].filter((unit) => commodities.has(unit)).length > 1) {
    unsupported.push({
      file,
      line: 1,
      message: 'This reader lacks the conversion between the time units h, m and s',
    });
  }
  return journal;
}

/** As `loadJournal`, but it hands over the transactions and holds on to none. Past a limit, they count for nothing. */
export function readJournal(file: string, options: Options, keep: Keep): Problems {
  const { format, precision } = options;
  if (precision !== undefined && (format !== 'hledger' || !PRECISIONS.includes(precision)))
    throw new TypeError(
      'The option "precision" is for hledger journals, and takes "journal" or "transaction"',
    );
  try {
    return readWhole(file, options, keep);
  } catch (error) {
    return { errors: [], unsupported: [stoppedBy(error, file)] };
  }
}

/** Reads, balances and checks a journal and all that it includes. With `text`, the main file is not read from disk. */
export function loadJournal(file: string, options: Options): Journal {
  const kept: JournalTransaction[] = [];
  const { errors, unsupported } = readJournal(file, options, (entry, position) => {
    kept[position] = entry;
  });
  // A transaction with an error leaves a hole.
  const entries = unsupported.some(({ pastLimit }) => pastLimit) ? [] : kept.filter(Boolean);
  return { format: options.format, entries, errors, unsupported };
}
