import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit } from '../../../tools/testing/harness.ts';

const ledger = conformkit('ledger');
const MODULE = join(import.meta.dirname, 'fixtures/misreads-queries.js');

test.for([
  [' DESC', ' ASC', 'query-desc'],
  ['\\blast\\(', 'first(', 'function-last'],
  ['\\bcost\\(', 'units(', 'function-cost'],
])('reading %j as %j is found, and shrinks to a short query', async ([pattern, replacement, trait]) => {
  const { report } = await ledger.json(
    ['fuzz', '--generator', 'beancount-query', '--seed', '1', '--runs', '60', '--module', MODULE],
    { env: { MISREAD: JSON.stringify([pattern, replacement]) } },
  );
  const [first] = report.results.filter(({ finding }) => finding);
  expect(first.finding.traits).toContain(trait);
  expect(first.input.query.length).toBeLessThan(80);
});
