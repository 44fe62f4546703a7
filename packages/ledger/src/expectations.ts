import {
  type Case,
  type Difference,
  ExactNumber,
  isJsonObject,
  type Json,
  type JsonObject,
  stringifyJson,
} from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { AccountTotals, Amount, type Totals } from './reference/amount.js';
import { Decimal } from './reference/decimal.js';

/** What was found in place of the expected value, `true` if that holds, or nothing if the output does not tell. */
type Finding = { found: Json } | true | undefined;

const SYMBOLS = new Map(Object.entries({ USD: '$', EUR: '€', GBP: '£' }));

const equal = (expected: unknown, found: Json | undefined): Finding =>
  found === undefined || found === null
    ? undefined
    : String(stringifyJson(found)) === stringifyJson(expected) || { found };
const outcome = (failed: boolean): string => (failed ? 'error' : 'success');

function totalsOf(figures: NonNullable<Output['balances']>): AccountTotals | undefined {
  const totals = new AccountTotals();
  for (const [account, sums] of Object.entries(figures)) {
    for (const [currency, text] of Object.entries(sums ?? {})) {
      const number = Decimal.parse(String(text));
      if (!number) return undefined;
      totals.of(account).add(new Amount(number, currency));
    }
  }
  return totals;
}

/** With `whole`, figures are accounts' own, and those that are not listed must be zero. */
function checkBalances(
  expected: NonNullable<Expected['balance']>,
  output: Output,
  { format }: LedgerInput,
  whole: boolean,
): Finding {
  if (!output.balances) return undefined;
  const actual = totalsOf(output.balances);
  const wanted = totalsOf(expected);
  if (!actual || !wanted) return { found: output.balances as Json };
  const unlisted = whole
    ? [...actual].flatMap(([account, totals]) =>
        totals.amounts().map(({ currency }) => [account, currency] as const),
      )
    : [];
  const listed = [...wanted].flatMap(([account, totals]) =>
    [...totals.keys()].map((currency) => [account, currency] as const),
  );
  const found = new Map<string, Map<string, string>>();
  let holds = true;
  for (const [account, currency] of [...listed, ...unlisted]) {
    const figure = (totals: Totals): Decimal =>
      totals.of(
        whole || format === 'beancount' || totals.has(currency)
          ? currency
          : (SYMBOLS.get(currency) ?? currency),
      );
    const want = wanted.of(account).of(currency);
    const own = figure(actual.of(account));
    const subtotal = whole ? own : figure(actual.within(account));
    const matches = subtotal.compare(want) === 0 || (own.compare(want) === 0 && own.sign !== 0);
    holds &&= matches;
    found.set(
      account,
      (found.get(account) ?? new Map<string, string>()).set(currency, String(matches ? want : subtotal)),
    );
  }
  return (
    holds || {
      found: Object.fromEntries([...found].map(([account, sums]) => [account, Object.fromEntries(sums)])),
    }
  );
}

/** One spelling for each cell: numbers lose their trailing zeros, and lists are sorted. */
function plain(cell: Json): string {
  if (Array.isArray(cell)) return `[${cell.map(plain).sort()}]`;
  if (isJsonObject(cell) || cell === null || typeof cell === 'boolean') return stringifyJson(cell);
  const text = cell instanceof ExactNumber ? cell.text : String(cell);
  const isFigure = /^[-\d.E+]+($| [A-Z/][^ ]*($| \{))/.test(text) && !/^\d{4}-\d\d-/.test(text);
  return JSON.stringify(
    isFigure
      ? text.replace(/(?<=^|\{)[-\d.E+]+/g, (number) => String(Decimal.parse(number)?.trimmed() ?? number))
      : text,
  );
}

function checkRows(expected: unknown[][], { rows }: Output, { query = '' }: LedgerInput): Finding {
  if (!rows) return undefined;
  const isOrdered = /\border\s+by\b|^\s*(balances|journal|print)\b/i.test(query);
  const spelled = (table: unknown[][]): string => {
    const lines = table.map((row) => (row as Json[]).map(plain).join());
    return (isOrdered ? lines : lines.sort()).join('\n');
  };
  return spelled(expected) === spelled(rows) || { found: rows as Json };
}

function check(key: keyof Expected, expected: Expected, output: Output, input: LedgerInput): Finding {
  const { errors, queryError, accounts } = output;
  const messages = [
    ...(errors ?? []).map(({ message }) => message),
    ...(queryError === undefined ? [] : [queryError]),
  ];
  if (queryError !== undefined && ['row_count', 'columns', 'rows'].includes(key))
    return { found: `the query failed: ${queryError}` };
  switch (key) {
    case 'parse': {
      if (!errors) return undefined;
      if (expected.validate === undefined) return equal(expected.parse, outcome(errors.length > 0));
      const failed = errors.some(({ phase }) => phase === 'parse');
      return !failed && errors.some(({ phase }) => !phase)
        ? undefined
        : equal(expected.parse, outcome(failed));
    }
    case 'validate':
      return (
        expected.validate === 'skip' ||
        (errors ? equal(expected.validate, outcome(errors.length > 0)) : undefined)
      );
    case 'directives':
      return equal(expected.directives, output.directives);
    case 'error_count':
      return equal(expected.error_count, errors?.length);
    case 'error_contains': {
      if (!errors && input.query === undefined) return undefined;
      const all = messages.join(' ').toLowerCase();
      return (
        expected.error_contains?.every((text) => all.includes(text.toLowerCase())) || { found: messages }
      );
    }
    case 'error_types':
      return undefined;
    case 'accounts':
      return accounts
        ? expected.accounts?.every((account) => accounts.includes(account)) || { found: accounts }
        : undefined;
    case 'balance':
    case 'balances':
      return checkBalances(expected[key] ?? {}, output, input, key === 'balances');
    case 'query':
      return queryError === undefined && !output.rows && !output.columns
        ? undefined
        : equal(expected.query, outcome(queryError !== undefined));
    case 'row_count':
      return equal(expected.row_count, output.rows?.length);
    case 'columns':
      return equal(expected.columns, output.columns);
    case 'rows':
      return checkRows(expected.rows ?? [], output, input);
  }
}

/** Checks every expectation. One that fails outweighs one that the output does not tell of. */
export function compareLedger(
  actual: Json,
  testCase: Case,
): Difference | { unsupported: string } | undefined {
  const [expected, output] = [testCase.expected as Expected, actual as Output];
  const findings = (Object.keys(expected) as (keyof Expected)[]).map((key) => ({
    key,
    finding: check(key, expected, output, testCase.input as unknown as LedgerInput),
  }));
  const wrong = findings.flatMap(({ key, finding }) =>
    typeof finding === 'object' ? [[key, finding.found] as const] : [],
  );
  if (!wrong[0]) {
    const untold = findings.filter(({ finding }) => finding === undefined).map(({ key }) => `"${key}"`);
    if (untold.length > 0) return { unsupported: `the output does not tell of ${untold.join(', ')}` };
    return findings.every(({ key }) => key === 'validate' && expected.validate === 'skip')
      ? { unsupported: 'the case expects nothing' }
      : undefined;
  }
  const [key, found] = wrong[0];
  const kind = !['parse', 'validate', 'query'].includes(key)
    ? `wrong ${key}`
    : found === 'error'
      ? `${key} failed on a valid input`
      : `${key} accepted an invalid input`;
  const errors = [
    ...(output.errors ?? []).map(({ phase, message }) => `${phase ?? 'error'}: ${message}`),
    ...(output.queryError ? [output.queryError] : []),
  ];
  const side = Object.fromEntries(
    wrong.map(([name]) => [name, (testCase.expected as JsonObject)[name] ?? null]),
  );
  return {
    kind,
    message: [kind, ...errors.slice(0, 5)].join('\n'),
    compared: { expected: side, actual: Object.fromEntries(wrong) },
  };
}

/** Two cases may each expect some of what is true, so only what both speak of can differ. */
export function contradicts(a: Case, b: Case): boolean {
  const [left, right] = [a, b].map(({ expected }) => expected as Expected) as [Expected, Expected];
  const phasesAlike = (left.validate === undefined) === (right.validate === undefined);
  const keys = [
    'validate',
    'directives',
    'error_count',
    'query',
    'row_count',
    'columns',
    ...(phasesAlike ? (['parse'] as const) : []),
  ] as const;
  if (
    keys.some(
      (key) =>
        ![left[key], right[key]].some((value) => value === undefined || value === 'skip') &&
        equal(left[key], right[key]) !== true,
    )
  )
    return true;
  const [mine, theirs] = [left, right].map(({ balance, balances = balance }) => totalsOf(balances ?? {}));
  return [...(mine ?? [])].some(([account, totals]) =>
    [...totals].some(([currency, figure]) => theirs?.get(account)?.get(currency)?.compare(figure)),
  );
}
