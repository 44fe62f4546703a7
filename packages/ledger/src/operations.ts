import { join } from 'node:path';
import { type Answer, type Case, isJsonObject, type Operation, type Session } from '@conformkit/core';
import { validate as expected } from '#schemas/expected';
import { validate as input, type LedgerInput } from '#schemas/input';
import { validate as output } from '#schemas/output';
import { compareLedger, contradicts } from './expectations.js';

const OF_QUERY = ['query', 'row_count', 'columns', 'rows', 'error_contains'];

/** Loads, queries or both, as the expectations need. A rejection is one more thing that a case may expect. */
async function ask(testCase: Case, session: Session): Promise<Answer> {
  const { format, file, query } = testCase.input as unknown as LedgerInput;
  const { files = {} } = testCase;
  const { formats } = session.description;
  if (!(Array.isArray(formats) ? formats : ['beancount']).includes(format))
    session.unsupported(`the implementation does not read the ${format} format`);
  if (!Object.hasOwn(files, file)) session.unsupported(`the case has no file "${file}"`);
  const staged = { format, file: join(session.stage(files), file) };

  const loads =
    query === undefined || Object.keys(testCase.expected ?? {}).some((key) => !OF_QUERY.includes(key));
  const loaded = loads ? await session.call('load', staged) : { output: {} };
  const ledger = 'error' in loaded ? { errors: [{ message: loaded.error }] } : loaded.output;
  if (query === undefined || !isJsonObject(ledger)) return { output: ledger };
  const queried = await session.call('query', { ...staged, query });
  if ('error' in queried) return { output: { ...ledger, queryError: queried.error } };
  return isJsonObject(queried.output) ? { output: { ...queried.output, ...ledger } } : queried;
}

const shared = { input, expected, output, ask, compare: compareLedger, contradicts };

export const operations = {
  load: { summary: '{format, file} → {errors, directives, accounts, balances}', ...shared },
  query: { summary: '{format, file, query} → {columns, rows}', ...shared },
  convert: {
    summary: "upstream's cross-format cases; never sent",
    contradicts,
    ask: async (_, session) =>
      session.unsupported('it converts between formats, for which the driver protocol has no operation'),
  },
} satisfies Record<string, Operation>;
