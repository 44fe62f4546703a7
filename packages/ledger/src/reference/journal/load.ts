import { stoppedBy } from '../limits.js';
import { readSource } from '../source.js';
import { Commodities } from './commodities.js';
import { type Journal, type JournalFormat, PRECISIONS, type Precision } from './entries.js';
import { Expressions } from './expressions/evaluate.js';
import { HledgerBooks } from './hledger-books.js';
import { LedgerBooks } from './ledger-books.js';
import { Names } from './names.js';
import { Aliases } from './parse/aliases.js';
import { FileReader } from './parse/file.js';
import { fullAccount, type Scope } from './parse/scope.js';

function readJournal(
  file: string,
  { format, text, precision }: { format: JournalFormat; text?: string; precision?: Precision },
): Journal {
  const journal: Journal = { format, entries: [], errors: [], unsupported: [] };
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
    const books = new HledgerBooks(journal, commodities, precision ?? 'journal');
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
  const ledger = new LedgerBooks(journal, commodities, scope.expressions, (account) =>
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

/** Reads, balances and checks a journal and all that it includes. With `text`, the main file is not read from disk. */
export function loadJournal(file: string, options: Parameters<typeof readJournal>[1]): Journal {
  const { format, precision } = options;
  if (precision !== undefined && (format !== 'hledger' || !PRECISIONS.includes(precision)))
    throw new TypeError(
      'The option "precision" is for hledger journals, and takes "journal" or "transaction"',
    );
  try {
    return readJournal(file, options);
  } catch (error) {
    return { format, entries: [], errors: [], unsupported: [stoppedBy(error, file)] };
  }
}
