import { runFuzz, runSuite, verdictOf } from '@conformkit/core';
import { openSuite } from '@conformkit/core/internal';
import { draws, generatorsOf } from '@conformkit/core/internal/fuzzing';
import { describe, expect, test } from 'vitest';
import { kit } from '../src/kit.js';
import { flattening } from './fixtures/flattens.js';

const quiet = { onNotice() {} };
const runConversions = (functions, options) =>
  runSuite(kit, { functions, ops: ['convert'], ...quiet, ...options });
const notPassed = ({ results }) => results.filter(({ status }) => status !== 'pass');
const problemsIn = (report) => notPassed(report).map(({ id, message }) => `${id}: ${message}`);

describe('a sound converter', () => {
  test('passes every conversion of the suite', async () => {
    const report = await runConversions(flattening());
    expect(problemsIn(report)).toEqual([]);
    expect(new Set(report.results.map(({ tags }) => tags[1])).size).toBe(9);
  });

  test('passes every generated conversion, in all directions', async () => {
    const report = await runFuzz(kit, { functions: flattening(), seed: 1, runs: 200, ...quiet });
    const results = report.results.filter(({ op }) => op === 'convert');
    expect(problemsIn({ results })).toEqual([]);
    expect(new Set(results.map(({ tags }) => tags[1])).size).toBe(9);
  });
});

const replacing = (pattern, text) => ({ read: (source) => source.replace(pattern, text) });

const BUGS = [
  ['ledger-to-beancount', 'total-price', 'takes a total price for a unit price', replacing(/@@/g, '@')],
  ['ledger-to-beancount', 'apply-account', 'ignores apply account', replacing(/^.*apply account.*/gm, '')],
  ['ledger-to-hledger', 'alias', 'ignores aliases', replacing(/^alias.*/gm, '')],
  ['ledger-to-ledger', 'virtual', 'drops virtual postings', replacing(/^ +\(.*\n?/gm, '')],
  ['hledger-to-ledger', 'default-commodity', 'ignores D', replacing(/^D .*/gm, '')],
  ['hledger-to-ledger', 'default-year', 'takes another year', replacing(/^Y .*/gm, 'Y 2020')],
  ['hledger-to-hledger', 'include', 'skips includes', replacing(/^include [^*\n]*$/gm, '')],
  ['hledger-to-beancount', 'commodities-alike', 'joins names', { keepsApart: false }],
  ['beancount-to-ledger', 'pad', 'ignores pad', replacing(/^.* pad .*/gm, '')],
  ['beancount-to-ledger', 'digit-in-commodity', 'never quotes a commodity', { quotes: false }],
  ['beancount-to-hledger', 'huge-number', 'uses floats', { figure: (number) => Number(number).toFixed(8) }],
];

test.each(BUGS)('%s/%s fails a converter that %s', async (direction, name, _, bug) => {
  const tests = [`convert/${direction}/${name}`];
  expect(verdictOf(await runConversions(flattening(bug), { tests, strict: true }))).toBe(1);
});

test.each(BUGS.filter(([, name]) => ['apply-account', 'digit-in-commodity'].includes(name)))(
  'fuzz shrinks to %s and %s alone for a converter that %s',
  async (direction, name, _, bug) => {
    const options = { generators: [direction], seed: 1, runs: 100, ...quiet };
    const findings = notPassed(await runFuzz(kit, { functions: flattening(bug), ...options }));
    const traits = findings.map(({ finding }) => finding.traits.filter((trait) => trait !== direction));
    expect(traits).toContainEqual([name]);
  },
);

describe('an implementation that does not convert', () => {
  const conversionsIn = ({ results }) => results.filter(({ op }) => op === 'convert');
  const loads = { describe: () => ({ formats: ['ledger'] }), load: () => ({ errors: [] }) };

  test('has no result for a conversion of the suite, unless it asks for nothing else', async () => {
    const mixed = await runSuite(kit, {
      functions: loads,
      tests: ['convert/**', 'ledger/automation/*'],
      ...quiet,
    });
    expect([conversionsIn(mixed), mixed.incomplete]).toEqual([[], undefined]);
    const only = await runConversions(loads);
    expect([verdictOf(only), only.results[0].status]).toEqual([2, 'unsupported']);
  });

  test('skips them under a test runner, and has a whole report', async () => {
    const suite = await openSuite(kit, { tests: ['convert/ledger-to-ledger/plain', 'ledger/automation/*'] });
    await suite.start();
    const outcomes = [];
    for (const testCase of suite.cases) outcomes.push((await suite.run(testCase)).outcome);
    const report = await suite.finish();
    expect([outcomes.at(-1), conversionsIn(report), report.incomplete]).toEqual(['skipped', [], undefined]);
  });

  test('is given none by fuzz, and generate makes them only by name', async () => {
    expect(conversionsIn(await runFuzz(kit, { seed: 1, runs: 100, ...quiet }))).toEqual([]);
    expect((await generatorsOf(kit)).filter(({ name }) => name.includes('-to-'))).toEqual([]);
    const [first] = draws(await generatorsOf(kit, ['ledger-to-hledger']), 1);
    expect(first.testCase.op).toBe('convert');
  });
});
