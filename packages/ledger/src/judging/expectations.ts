import type { Json } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { checkAllBalances, checkSomeBalances } from './balances.js';
import { checkLots } from './lots.js';
import { sameRows } from './rows.js';
import { checkEqual, MET, metIf, UNREPORTED, unmet, type Verdict } from './verdict.js';

/** Expectations that need a loaded ledger, and those that need a query's result. */
const NEED_LEDGER = ['directives', 'accounts', 'balance', 'balances', 'lots'];
const NEED_QUERY_RESULT = ['row_count', 'columns', 'rows'];

const outcome = (failed: boolean): string => (failed ? 'error' : 'success');

/** Whether the case says that its ledger has errors, or leaves that open. */
export function allowsErrors({ parse, validate, error_count, error_contains, query }: Expected): boolean {
  if (parse === 'error' || validate === 'error' || validate === 'skip' || error_count) return true;
  return error_contains !== undefined && query !== 'error';
}

function checkParse({ parse, validate }: Expected, { errors }: Output): Verdict {
  if (!errors) return UNREPORTED;
  if (validate === undefined) return checkEqual(parse, outcome(errors.length > 0));
  const failed = errors.some(({ phase }) => phase === 'parse');
  if (!failed && errors.some(({ phase }) => !phase)) return UNREPORTED;
  return checkEqual(parse, outcome(failed));
}

/** Only the messages of the step that is meant to fail count. */
function checkMessages(expected: Expected, { errors, queryError }: Output): Verdict {
  const ofLedger = allowsErrors(expected);
  const ofQuery = expected.query !== 'success' && queryError !== undefined;
  if (ofLedger && !errors && !ofQuery) return UNREPORTED;
  const messages = ofLedger ? (errors ?? []).map(({ message }) => message) : [];
  if (ofQuery) messages.push(queryError);
  const isInSomeMessage = (text: string): boolean =>
    messages.some((message) => message.toLowerCase().includes(text.toLowerCase()));
  return metIf((expected.error_contains ?? []).every(isInSomeMessage), messages);
}

/** Whether the output has errors and nothing else about the ledger. */
function isRejected({ errors, directives, accounts, balances, lots }: Output): boolean {
  return Boolean(errors?.length) && (directives ?? accounts ?? balances ?? lots ?? undefined) === undefined;
}

/** Checks one of a case's expectations. */
export function check(key: keyof Expected, expected: Expected, output: Output, input: LedgerInput): Verdict {
  const { errors, queryError, accounts, rows } = output;
  if (queryError !== undefined && NEED_QUERY_RESULT.includes(key))
    return unmet(`the query failed: ${queryError}`);
  if (NEED_LEDGER.includes(key) && isRejected(output) && !allowsErrors(expected))
    return unmet('the ledger was rejected');
  switch (key) {
    case 'parse':
      return checkParse(expected, output);
    case 'validate':
      if (expected.validate === 'skip') return MET;
      if (!errors) return UNREPORTED;
      return checkEqual(expected.validate, outcome(errors.length > 0));
    case 'directives':
      return checkEqual(expected.directives, output.directives);
    case 'error_count':
      return checkEqual(expected.error_count, errors?.length);
    case 'error_contains':
      return checkMessages(expected, output);
    case 'error_types':
      return UNREPORTED;
    case 'accounts':
      if (!accounts) return UNREPORTED;
      return metIf(
        (expected.accounts ?? []).every((account) => accounts.includes(account)),
        accounts,
      );
    case 'balance':
      return checkSomeBalances(expected.balance ?? {}, output, input.format);
    case 'balances':
      return checkAllBalances(expected.balances ?? {}, output);
    case 'lots':
      return checkLots(expected.lots ?? {}, output);
    case 'query':
      if (queryError === undefined && !rows && !output.columns) return UNREPORTED;
      return checkEqual(expected.query, outcome(queryError !== undefined));
    case 'row_count':
      return checkEqual(expected.row_count, rows?.length);
    case 'columns':
      return checkEqual(expected.columns, output.columns);
    case 'rows':
      if (!rows) return UNREPORTED;
      return metIf(sameRows(expected.rows ?? [], rows, input.query), rows as Json);
  }
}
