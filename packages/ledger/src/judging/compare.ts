import type { Case, Difference, Json, JsonObject } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { allowsErrors, check } from './expectations.js';
import { inventedIn } from './invented.js';
import { misspeltKeysIn } from './keys.js';

/**
 * An erratum's answer may add expectations that are checked only if the output has them, so that a driver that
 * reports only errors can still match it. The schema keeps this key out of cases.
 */
type ExpectedAnswer = Expected & { if_reported?: Expected };

function mistakeIn(key: string, found: Json, details: string[]): Difference {
  if (!['parse', 'validate', 'query'].includes(key)) return explained(`wrong ${key}`, details);
  if (found === 'error')
    return { ...explained(`${key} failed on a valid input`, details), manner: 'rejected' };
  return { ...explained(`${key} accepted an invalid input`, details), manner: 'accepted' };
}

function errorsIn({ errors, queryError }: Output): string[] {
  const lines = (errors ?? []).map(({ phase, message }) => `${phase ?? 'error'}: ${message}`);
  return queryError ? [...lines, queryError] : lines;
}

function explained(kind: string, details: string[]): Difference {
  return { kind, message: [kind, ...details.slice(0, 5)].join('\n') };
}

/** Finds what is wrong with an output although it meets every expectation. */
function flawIn(output: Output, expected: Expected, { files = {} }: Case): Difference | undefined {
  const invented = inventedIn(output, expected, files);
  if (invented.length > 0) return explained('reported what the ledger does not have', invented);
  const { columns, rows, queryError } = output;
  if (queryError !== undefined && expected.query !== 'error' && !allowsErrors(expected))
    return mistakeIn('query', 'error', [queryError]);
  const width = (columns ?? rows?.[0])?.length;
  const misfit = rows?.find((row) => row.length !== width);
  if (!misfit) return undefined;
  return explained('a row does not fit the columns', [`expected ${width} cells, found ${misfit.length}`]);
}

/** Checks every expectation. An unmet one fails the case, even if the output leaves out another. */
export function compareLedger(
  actual: Json,
  testCase: Case,
): Difference | { unsupported: string } | undefined {
  const { if_reported, ...required } = (testCase.expected ?? {}) as ExpectedAnswer;
  const [expected, output] = [{ ...required, ...if_reported }, actual as Output];
  const input = testCase.input as unknown as LedgerInput;
  const keys = Object.keys(expected) as (keyof Expected)[];
  const wrong: [key: keyof Expected, found: Json][] = [];
  const unreported: string[] = [];
  for (const key of keys) {
    const verdict = check(key, expected, output, input);
    if (verdict.kind === 'unmet') wrong.push([key, verdict.found]);
    else if (verdict.kind === 'unreported' && key in required) unreported.push(`"${key}"`);
  }
  if (wrong[0]) {
    const wanted = Object.fromEntries(wrong.map(([key]) => [key, expected[key]])) as JsonObject;
    return {
      ...mistakeIn(...wrong[0], [...misspeltKeysIn(output), ...errorsIn(output)]),
      compared: { expected: wanted, actual: Object.fromEntries(wrong) },
    };
  }
  const flaw = flawIn(output, expected, testCase);
  if (flaw) return flaw;
  if (unreported.length > 0) {
    const reason = `the output lacks what is needed to check ${unreported.join(', ')}`;
    const hints = misspeltKeysIn(output).join(' ');
    return { unsupported: hints ? `${reason}. ${hints}` : reason };
  }
  const expectsNothing = keys.every((key) => key === 'validate' && expected.validate === 'skip');
  return expectsNothing ? { unsupported: 'the case expects nothing' } : undefined;
}
