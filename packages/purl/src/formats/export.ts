import type { Case, Export } from '@conformkit/core';

function obstacleIn({ op, rejects, mayReject, skip }: Case): string | undefined {
  if (skip !== undefined) return 'the format has no skipped cases';
  if (mayReject) return 'the format cannot allow both a rejection and an output';
  if (rejects && op === 'roundtrip') return 'test schema 0.2 does not let a validate test expect a failure';
  return undefined;
}

/** One file in test schema 0.2. */
export function exportCases(cases: readonly Case[]): Export {
  const leftOut = new Map<Case, string>();
  const tests = new Map<string, object>();
  for (const testCase of cases) {
    const { description, level, op, input, expected = null, rejects } = testCase;
    const test = {
      description,
      test_group: level,
      test_type: op === 'roundtrip' ? 'validate' : op,
      input,
      expected_output: expected,
      expected_failure: rejects !== undefined,
      expected_message: rejects === true ? description : (rejects ?? null),
    };
    const key = JSON.stringify(test);
    const obstacle = obstacleIn(testCase);
    if (obstacle) leftOut.set(testCase, obstacle);
    else if (tests.has(key)) leftOut.set(testCase, 'the format does not allow duplicate tests');
    else tests.set(key, test);
  }
  const file = {
    $schema: 'https://packageurl.org/schemas/purl-test.schema-0.2.json',
    tests: [...tests.values()],
  };
  return { files: new Map([['purl-test.json', file]]), leftOut };
}
