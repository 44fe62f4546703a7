import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream } from '../../../tools/testing/harness.ts';

const { errata } = JSON.parse(readFileSync(join(import.meta.dirname, '../errata.json'), 'utf8'));

/** The names of the cases that are disputed when every ledger gets this answer. */
async function disputedFor(output) {
  const cwd = folder({
    'm.mjs': `export const describe = () => ({ name: 'm', formats: ['beancount', 'ledger', 'hledger'] });
      export const load = () => (${JSON.stringify(output)});
      export const query = () => { throw new Error('garbage'); };`,
  });
  const { report } = await conformkit('ledger').json(['run', '--suite', 'official', '--module', 'm.mjs'], {
    cwd,
  });
  return report.results.filter(({ status }) => status === 'disputed').map(({ id }) => id.split('/').at(-1));
}

test('every erratum has answers', () => {
  expect(errata.filter(({ answers }) => !answers?.length)).toEqual([]);
});

test('wrong balances are disputed on no erratum', async (context) => {
  needsUpstream(context);
  expect(await disputedFor({ errors: [], balances: { Garbage: { X: '1' } } })).toEqual([]);
});

test('a driver that reports only errors can still agree with the real tool', async (context) => {
  needsUpstream(context);
  const accepted = errata.filter(({ evidence }) => / accepts /.test(evidence));
  expect((await disputedFor({ errors: [] })).sort()).toEqual(
    accepted.map((erratum) => erratum.case.split('/')[1]).sort(),
  );
});

test('an error about something else, or in another phase, is not disputed', async (context) => {
  needsUpstream(context);
  const disputed = await disputedFor({ errors: [{ phase: 'validate', message: 'garbage' }] });
  expect(disputed).toContain('comment-asterisk');
  for (const name of [
    'balance-assertion',
    'include-directive',
    'assert-fail',
    'booking-average-cost',
    'empty-lines-in-transaction',
    'bql-weight-function',
  ])
    expect(disputed).not.toContain(name);
});
