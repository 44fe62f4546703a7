import type { Case, Json } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import { checkAllBalances, totalsOf } from './balances.js';
import { equal } from './finding.js';
import { sameRows } from './rows.js';

const EXACT_KEYS = ['validate', 'directives', 'error_count', 'query', 'row_count', 'columns'] as const;

function expectationsOf({ expected }: Case): Expected {
  const given = (expected ?? {}) as Expected;
  return { row_count: given.rows?.length, ...given };
}

function figuresDiffer(left: Expected, right: Expected): boolean {
  if (left.balances && right.balances)
    return checkAllBalances(left.balances, { balances: right.balances }) !== true;
  const [mine, theirs] = [left, right].map(({ balance, balances = balance }) => totalsOf(balances ?? {}));
  return [...(mine ?? [])].some(([account, totals]) =>
    [...totals].some(([currency, figure]) => theirs?.get(account)?.get(currency)?.compare(figure)),
  );
}

/** Two cases may each expect some of what is true, so only what both speak of can differ. */
export function contradicts(a: Case, b: Case): boolean {
  const [left, right] = [expectationsOf(a), expectationsOf(b)];
  const differs = (key: keyof Expected): boolean =>
    [left[key], right[key]].every((value) => value !== undefined && value !== 'skip') &&
    equal(left[key], right[key] as Json) !== true;
  const phasesAlike = (left.validate === undefined) === (right.validate === undefined);
  if (EXACT_KEYS.some(differs) || (phasesAlike && differs('parse'))) return true;
  const { query } = a.input as unknown as LedgerInput;
  if (left.rows && right.rows && !sameRows(left.rows, right.rows, query)) return true;
  return figuresDiffer(left, right);
}
