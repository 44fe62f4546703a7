import type { Case, Comparison, Difference, Json, JsonObject, Result, Sample } from '@conformkit/core';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { areDated, type Lots, sameLots } from '../judging/lots.js';
import { sameRows } from '../judging/rows.js';
import { Decimal } from '../reference/decimal.js';
import { plainBalances, sameSumsIn } from './balances.js';

/** What became of one part of two outputs. */
type Part =
  | { is: 'same' | 'absent' }
  | { is: 'one-sided'; name: string }
  | { is: 'different'; difference: Extract<Comparison, Difference> };

const SHOWN_ERRORS = 5;

const hasErrors = ({ errors }: Output): boolean => Boolean(errors?.length);

function different(kind: string, actual: unknown, expected: unknown, manner?: Result['manner']): Part {
  return {
    is: 'different',
    difference: { kind, manner, compared: { actual: actual as Json, expected: expected as Json } },
  };
}

/** A refusal by the first side never has the same cause as one by the second. */
function refusal(isFirst: boolean, what: string, actual: unknown, expected: unknown): Part {
  const kind = `only the ${isFirst ? 'first' : 'second'} side ${what}`;
  return different(kind, actual, expected, isFirst ? 'rejected' : 'accepted');
}

function part<T>(
  name: string,
  sides: (T | null | undefined)[],
  compareBoth: (first: T, second: T) => Part,
): Part {
  const [first, second] = sides;
  if (first && second) return compareBoth(first, second);
  return first || second ? { is: 'one-sided', name } : { is: 'absent' };
}

function compareErrors(first: NonNullable<Output['errors']>, second: typeof first): Part {
  if (first.length > 0 === second.length > 0) return { is: 'same' };
  const shown = (errors: typeof first): Json => ({
    errors: errors.slice(0, SHOWN_ERRORS).map(({ message }) => message),
  });
  return refusal(first.length > 0, 'finds errors', shown(first), shown(second));
}

function compareBalances(first: NonNullable<Output['balances']>, second: typeof first, sample: Sample): Part {
  const isSame = sameSumsIn(sample);
  const [mine, theirs] = [plainBalances(first), plainBalances(second)];
  const accounts = [...new Set([...mine.keys(), ...theirs.keys()])]
    .filter((account) => !isSame(mine.get(account), theirs.get(account)))
    .sort();
  if (accounts.length === 0) return { is: 'same' };
  const shown = (side: typeof mine): Json => ({
    balances: Object.fromEntries(accounts.map((account) => [account, side.get(account) ?? {}])),
  });
  return different('the balances differ', shown(mine), shown(theirs));
}

function compareLots(first: Lots, second: Lots): Part {
  if (sameLots(first, second))
    return areDated(first) === areDated(second)
      ? { is: 'same' }
      : { is: 'one-sided', name: 'the dates of lots' };
  const of = (lots: Lots, accounts: string[]): Lots =>
    Object.fromEntries(
      accounts.map((account) => [account, (Object.hasOwn(lots, account) && lots[account]) || []]),
    );
  const accounts = Object.keys({ ...first, ...second }).filter(
    (name) => !sameLots(of(first, [name]), of(second, [name])),
  );
  return different('the lots differ', { lots: of(first, accounts) }, { lots: of(second, accounts) });
}

/** Lots as a case holds them, with their numbers as plain text. */
function plainLots(lots: Lots): Json {
  const plain = (figure: unknown): string => String(Decimal.parse(String(figure)) ?? figure);
  const accounts = Object.entries(lots).map(([account, held = []]) => [
    account,
    held.map(({ units, commodity, cost, date, label }) => ({
      units: plain(units),
      commodity,
      cost: { number: plain(cost.number), currency: cost.currency },
      ...(date && { date }),
      ...(label && { label }),
    })),
  ]);
  return Object.fromEntries(accounts);
}

function compareQuery(first: Output, second: Output, query: string): Part {
  const results = [first, second].map(({ queryError, rows }) =>
    queryError === undefined ? rows && { rows } : { queryError },
  );
  return part<Output>('query rows', results, (mine, theirs) => {
    if (mine.rows && theirs.rows)
      return sameRows(mine.rows, theirs.rows, query)
        ? { is: 'same' }
        : different('the rows differ', mine, theirs);
    return mine.rows || theirs.rows ? refusal(!mine.rows, 'rejects the query', mine, theirs) : { is: 'same' };
  });
}

function conclusion(parts: readonly Part[]): Comparison | undefined {
  for (const found of parts) if (found.is === 'different') return found.difference;
  if (!parts.some(({ is }) => is === 'same'))
    return { unsupported: 'the two sides report nothing in common' };
  const names = parts.flatMap((found) => (found.is === 'one-sided' ? found.name : []));
  return names.length > 0 ? { notCompared: names.join(', ') } : undefined;
}

function compareLoad(first: Output, second: Output, sample: Sample): Comparison | undefined {
  // Tools go on after an error in different ways, so the figures of a faulty ledger say nothing.
  if (hasErrors(first) && hasErrors(second))
    return { notCompared: 'all figures, since both sides find errors' };
  const errors = part('errors', [first.errors, second.errors], compareErrors);
  if (hasErrors(first) || hasErrors(second)) return conclusion([errors]);
  return conclusion([
    errors,
    part('balances', [first.balances, second.balances], (mine, theirs) =>
      compareBalances(mine, theirs, sample),
    ),
    part('lots', [first.lots, second.lots], compareLots),
  ]);
}

export function compare(firstOutput: Json, secondOutput: Json, sample: Sample): Comparison | undefined {
  const [first, second] = [firstOutput as Output, secondOutput as Output];
  const { query } = (sample.input ?? {}) as Partial<LedgerInput>;
  const loaded = compareLoad(first, second, sample);
  if (query === undefined) return loaded;
  if (loaded && 'kind' in loaded) {
    // A user's ledger is also an input of its own, which reports this once for all of its queries.
    return sample.expected === undefined
      ? { unsupported: 'a query on a ledger that the sides load differently' }
      : loaded;
  }
  if (hasErrors(first) || hasErrors(second)) return { unsupported: 'a query on a ledger with errors' };
  return (
    conclusion([compareQuery(first, second, query)]) ??
    (loaded && 'notCompared' in loaded ? loaded : undefined)
  );
}

export function expectation(answer: Json): Pick<Case, 'expected'> {
  const output = answer as Output;
  if (hasErrors(output)) return { expected: { validate: 'error' } };
  const { errors, balances, lots, rows, queryError } = output;
  const expected: JsonObject = {};
  if (errors) expected.validate = 'success';
  if (queryError !== undefined) expected.query = 'error';
  else if (rows) expected.rows = rows as Json;
  if (lots) expected.lots = plainLots(lots);
  if (balances) {
    const plain = [...plainBalances(balances)];
    const areNumbers = plain.every(([, sums]) =>
      Object.values(sums).every((sum) => Decimal.parse(String(sum))),
    );
    if (areNumbers) expected.balances = Object.fromEntries(plain);
  }
  return { expected: Object.keys(expected).length > 0 ? expected : { validate: 'skip' } };
}
