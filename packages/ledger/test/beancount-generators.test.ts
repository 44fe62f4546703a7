import { expect, test } from 'vitest';
import { conformkit } from '../../../tools/testing/harness.ts';
import { inReference } from '../../../tools/yardsticks/plant.js';

const ledger = conformkit('ledger');

test.each([
  {
    bug: 'LIFO takes the later of two lots of one day',
    generator: 'beancount-lots',
    edit: ['book/lots.ts', 'byDate(b, a) || bySerial(a, b)', 'byDate(b, a) || bySerial(b, a)'],
    traits: ['LIFO', 'date-tie'],
  },
  {
    bug: 'an assertion counts an account that only starts like its own',
    generator: 'beancount-books',
    edit: [
      'validate/assertions.ts',
      'lineage(account).flatMap(',
      '[...this.#totals.keys()].filter((parent) => account.startsWith(parent)).flatMap(',
    ],
    traits: ['balance'],
  },
  {
    bug: 'a transaction may be off by twice its tolerance',
    generator: 'beancount-tolerances',
    edit: ['options.ts', 'new Decimal(5n, 1)', 'new Decimal(10n, 1)'],
    traits: ['unbalanced'],
  },
  {
    bug: 'the tolerance from a cost or price has no upper limit',
    generator: 'beancount-tolerances',
    edit: ['tolerances.ts', 'new Decimal(5n, 1)', 'new Decimal(500n, 1)'],
    traits: ['unbalanced', 'tolerance-from-cost', 'capped-tolerance'],
    status: 'warn',
  },
])(
  '$generator finds and shrinks it when $bug',
  async ({ generator, edit: [file, from, to], traits, status = 'fail' }) => {
    const { broken } = await inReference('ledger', [{ file: `reference/beancount/${file}`, from, to }])();
    const { report } = await ledger.json([
      'fuzz',
      '--generator',
      generator,
      '--seed',
      '1',
      '--runs',
      '80',
      ...broken,
    ]);
    const small = report.results.filter(
      ({ finding, files }) => finding && files['main.beancount'].length < 500,
    );
    expect(small.map((result) => [result.status, result.finding.traits])).toContainEqual([
      status,
      expect.arrayContaining(traits),
    ]);
    // A bug in a rule that is only recommended fails no case.
    expect(report.results.some((result) => result.status === 'fail')).toBe(status === 'fail');
  },
);
