import type { Json } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { checkAllBalances, checkSomeBalances } from './balances.js';
import { equal, type Finding } from './finding.js';
import { sameRows } from './rows.js';

const OF_LEDGER = ['directives', 'accounts', 'balance', 'balances'];
const OF_RESULT = ['row_count', 'columns', 'rows'];

const outcome = (failed: boolean): string => (failed ? 'error' : 'success');

/** Whether the case says that its ledger has errors, or leaves that open. */
export function allowsErrors({ parse, validate, error_count, error_contains, query }: Expected): boolean {
  if (parse === 'error' || validate === 'error' || validate === 'skip' || error_count) return true;
  return error_contains !== undefined && query !== 'error';
}

function checkParse({ parse, validate }: Expected, { errors }: Output): Finding {
  if (!errors) return undefined;
  if (validate === undefined) return equal(parse, outcome(errors.length > 0));
  const failed = errors.some(({ phase }) => phase === 'parse');
  if (!failed && errors.some(({ phase }) => !phase)) return undefined;
  return equal(parse, outcome(failed));
}

/** Only the messages of the step that is meant to fail count. */
function checkMessages(expected: Expected, { errors, queryError }: Output): Finding {
  const ofLedger = allowsErrors(expected);
  const ofQuery = expected.query !== 'success' && queryError !== undefined;
  if (ofLedger && !errors && !ofQuery) return undefined;
  const messages = ofLedger ? (errors ?? []).map(({ message }) => message) : [];
  if (ofQuery) messages.push(queryError);
  const isSaid = (text: string): boolean =>
    messages.some((message) => message.toLowerCase().includes(text.toLowerCase()));
  return expected.error_contains?.every(isSaid) || { found: messages };
}

/** A ledger that the implementation refused, with nothing but errors to show for it. */
function isRefused({ errors, directives, accounts, balances }: Output): boolean {
  return Boolean(errors?.length) && (directives ?? accounts ?? balances ?? undefined) === undefined;
}

/** Checks one of a case's expectations. */
export function check(key: keyof Expected, expected: Expected, output: Output, input: LedgerInput): Finding {
  const { errors, queryError, accounts, rows } = output;
  if (queryError !== undefined && OF_RESULT.includes(key))
    return { found: `the query failed: ${queryError}` };
  if (OF_LEDGER.includes(key) && isRefused(output) && !allowsErrors(expected))
    return { found: 'the ledger was rejected' };
  switch (key) {
    case 'parse':
      return checkParse(expected, output);
    case 'validate':
      if (expected.validate === 'skip') return true;
      return errors ? equal(expected.validate, outcome(errors.length > 0)) : undefined;
    case 'directives':
      return equal(expected.directives, output.directives);
    case 'error_count':
      return equal(expected.error_count, errors?.length);
    case 'error_contains':
      return checkMessages(expected, output);
    case 'error_types':
      return undefined;
    case 'accounts':
      if (!accounts) return undefined;
      return expected.accounts?.every((account) => accounts.includes(account)) || { found: accounts };
    case 'balance':
      return checkSomeBalances(expected.balance ?? {}, output, input.format);
    case 'balances':
      return checkAllBalances(expected.balances ?? {}, output);
    case 'query':
      if (queryError === undefined && !rows && !output.columns) return undefined;
      return equal(expected.query, outcome(queryError !== undefined));
    case 'row_count':
      return equal(expected.row_count, rows?.length);
    case 'columns':
      return equal(expected.columns, output.columns);
    case 'rows':
      if (!rows) return undefined;
      return sameRows(expected.rows ?? [], rows, input.query) || { found: rows as Json };
  }
}
