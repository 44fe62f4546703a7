import { expect, test } from 'vitest';
import { conformkit } from '../../../tools/testing/harness.ts';
import { inReference } from '../../../tools/yardsticks/plant.js';

const ledger = conformkit('ledger');

test.each([
  [
    'hledger',
    'sorts by secondary dates',
    'hledger-books.ts',
    '?? date',
    '?? transaction.secondaryDate ?? date',
  ],
  ['ledger', 'keeps a block open after its file', 'parse/file.ts', '[...scope.applied]', 'scope.applied'],
])('generated journals catch a reader of %s that %s', async (generator, _, file, from, to) => {
  const { broken } = await inReference('ledger', [{ file: `reference/journal/${file}`, from, to }])();
  const options = ['--generator', generator, '--seed', '1', '--runs', '50', '--shrink-time', '0.01'];
  const { summary } = (await ledger.json(['fuzz', ...options, ...broken])).report;
  expect(summary.fail).toBeGreaterThan(0);
});
