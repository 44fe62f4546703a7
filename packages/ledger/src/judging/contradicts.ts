import type { Case, Json } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import { checkAllBalances, totalsOf } from './balances.js';
import { sameLots } from './lots.js';
import { sameRows } from './rows.js';
import { checkEqual } from './verdict.js';

const EXACT_KEYS = ['validate', 'directives', 'error_count', 'query', 'row_count', 'columns'] as const;

function expectationsOf({ expected }: Case): Expected {
  const given = (expected ?? {}) as Expected;
  return { row_count: given.rows?.length, ...given };
}

function balancesDiffer(left: Expected, right: Expected): boolean {
  if (left.balances && right.balances)
    return checkAllBalances(left.balances, { balances: right.balances }).kind !== 'met';
  const [mine, theirs] = [left, right].map(({ balance, balances = balance }) => totalsOf(balances ?? {}));
  return [...(mine ?? [])].some(([account, totals]) =>
    [...totals].some(([currency, figure]) => theirs?.get(account)?.get(currency)?.compare(figure)),
  );
}

/** Whether two cases with the same input cannot both pass. Only the keys that both of them expect are compared. */
export function contradicts(a: Case, b: Case): boolean {
  const [left, right] = [expectationsOf(a), expectationsOf(b)];
  const differs = (key: keyof Expected): boolean =>
    [left[key], right[key]].every((value) => value !== undefined && value !== 'skip') &&
    checkEqual(left[key], right[key] as Json).kind !== 'met';
  const [mine, theirs] = [a, b].map(({ expected }) => Object(expected).convert);
  if (mine && theirs && mine !== theirs) return true;
  const phasesAlike = (left.validate === undefined) === (right.validate === undefined);
  if (EXACT_KEYS.some(differs) || (phasesAlike && differs('parse'))) return true;
  const { query } = a.input as unknown as LedgerInput;
  if (left.rows && right.rows && !sameRows(left.rows, right.rows, query)) return true;
  if (left.lots && right.lots && !sameLots(left.lots, right.lots)) return true;
  return balancesDiffer(left, right);
}
