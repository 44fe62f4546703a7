import type { Case, Difference, Json, JsonObject } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { allowsErrors, check } from './expectations.js';
import { inventedIn } from './invented.js';
import { misspeltKeysIn } from './keys.js';

/**
 * An erratum's answer may add expectations that must hold only if the output tells of them, so that a driver which
 * reports just errors can still give that answer. The schema keeps this key out of cases.
 */
type ExpectedAnswer = Expected & { if_reported?: Expected };

function kindOf(key: string, found: Json): string {
  if (!['parse', 'validate', 'query'].includes(key)) return `wrong ${key}`;
  return found === 'error' ? `${key} failed on a valid input` : `${key} accepted an invalid input`;
}

function errorsIn({ errors, queryError }: Output): string[] {
  const lines = (errors ?? []).map(({ phase, message }) => `${phase ?? 'error'}: ${message}`);
  return queryError ? [...lines, queryError] : lines;
}

function explained(kind: string, details: string[]): Difference {
  return { kind, message: [kind, ...details.slice(0, 5)].join('\n') };
}

/** How an output is wrong in a way that none of the expectations speaks of. */
function flawIn(output: Output, expected: Expected, { files = {} }: Case): Difference | undefined {
  const invented = inventedIn(output, expected, files);
  if (invented.length > 0) return explained('reported what the ledger does not have', invented);
  const { columns, rows, queryError } = output;
  if (queryError !== undefined && expected.query !== 'error' && !allowsErrors(expected))
    return explained(kindOf('query', 'error'), [queryError]);
  const width = (columns ?? rows?.[0])?.length;
  const odd = rows?.find((row) => row.length !== width);
  return odd && explained('a row does not fit the columns', [`expected ${width} cells, found ${odd.length}`]);
}

/** Checks every expectation. One that fails outweighs one that the output does not tell of. */
export function compareLedger(
  actual: Json,
  testCase: Case,
): Difference | { unsupported: string } | undefined {
  const { if_reported, ...required } = (testCase.expected ?? {}) as ExpectedAnswer;
  const [expected, output] = [{ ...required, ...if_reported }, actual as Output];
  const findings = (Object.keys(expected) as (keyof Expected)[]).map((key) => ({
    key,
    finding: check(key, expected, output, testCase.input as unknown as LedgerInput),
  }));
  const wrong = findings.flatMap(({ key, finding }) =>
    typeof finding === 'object' ? [[key, finding.found] as const] : [],
  );
  if (wrong[0]) {
    const side = Object.fromEntries(wrong.map(([key]) => [key, expected[key]])) as JsonObject;
    return {
      ...explained(kindOf(...wrong[0]), [...misspeltKeysIn(output), ...errorsIn(output)]),
      compared: { expected: side, actual: Object.fromEntries(wrong) },
    };
  }
  const flaw = flawIn(output, expected, testCase);
  if (flaw) return flaw;
  const untold = findings.filter(({ key, finding }) => finding === undefined && key in required);
  if (untold.length > 0) {
    const reason = `the output does not tell of ${untold.map(({ key }) => `"${key}"`).join(', ')}`;
    const hints = misspeltKeysIn(output).join(' ');
    return { unsupported: hints ? `${reason}. ${hints}` : reason };
  }
  const expectsNothing = findings.every(({ key }) => key === 'validate' && expected.validate === 'skip');
  return expectsNothing ? { unsupported: 'the case expects nothing' } : undefined;
}
