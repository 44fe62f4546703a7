import type { Case, Difference, Json } from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';
import { NULL_MONTH } from '../domain/tags.js';
import { ByteComparison } from './bytes.js';
import { explainMismatches } from './dump.js';

/** Compares encoded messages field by field, allowing for the bytes that the standard leaves free. */
export function compareEncoded(output: Json, testCase: Case): Difference | undefined {
  if (typeof output !== 'string' || output.length % 2 !== 0 || /[^0-9a-f]/i.test(output))
    return { kind: 'the output is not hex' };
  const [expected, actual] = [Buffer.from(String(testCase.expected), 'hex'), Buffer.from(output, 'hex')];
  if (expected.equals(actual)) return undefined;
  const model = modelIn(testCase);
  if (!model) return { kind: 'wrong bytes' };
  const comparison = new ByteComparison(model, expected, actual, testCase.tags.includes(NULL_MONTH));
  const first = comparison.mismatches.find(({ role }) => role !== 'padding') ?? comparison.mismatches[0];
  return (
    first && {
      kind: `wrong ${first.role}`,
      message: explainMismatches(model, actual, comparison),
      minor: comparison.onlyPadding,
      compared: { expected: expected.toString('hex'), actual: actual.toString('hex') },
    }
  );
}
