import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit } from '../../../tools/testing/harness.ts';
import { sameRows } from '../src/judging/rows.ts';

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

test.for([
  [[], '0 USD', true],
  [['1 USD'], ['1.0 USD', '0 EUR'], true],
  [['1 USD'], '1 USD', true],
  [['1 USD', '2 EUR'], '1 USD', false],
  [['trip'], 'trip', false],
  ['0 EUR', '0 USD', false],
])('the cells %j and %j are the same: %s', ([a, b, isSame]) => {
  expect(sameRows([[a]], [[b]])).toBe(isSame);
});
