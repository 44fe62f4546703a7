import { runSuite } from '@conformkit/core';
import { expect, test, vi } from 'vitest';
import { kit } from '../dist/kit.js';
import * as planted from './fixtures/planted.js';

async function causesWith(...bugs) {
  vi.stubEnv('PLANTED_BUGS', bugs.join());
  return (await runSuite(kit, { functions: { ...planted } })).causes;
}

const BUGS = ['escapes-marks', 'narrow-keys', 'drops-weak', 'flags-by-case', 'loses-stale'];

test.each([...BUGS, 'sorts-as-text'])('the failures of a module that %s have one cause', async (bug) => {
  expect(await causesWith(bug)).toHaveLength(1);
});

test('five bugs at once have five causes', async () => {
  expect(await causesWith(...BUGS)).toHaveLength(5);
});

test('a bug that fails most cases does not absorb those with another kind of mistake', async () => {
  const bugs = ['sorts-as-text', 'pads-with-ones', 'flags-by-case', 'reads-reserved-bit', 'lowercases'];
  expect(await causesWith(...bugs)).toHaveLength(5);
});
