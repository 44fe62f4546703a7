import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { runSuite, verdictOf } from '../src/index.js';
import { openSuite } from '../src/run/case-by-case.js';
import { fingerprintOf } from '../src/suites/identity.js';
import { crash, echo, kit, run, shout, sound, suite, withErrata } from './toy.ts';

const both = [shout('a'), echo('b')];
const onlyShout = { shout: sound.shout };
const withOperation = (operation) => ({ operations: { shout: { summary: '', ...operation } } });

test('with no implementation given, it runs the reference', async () => {
  const report = await runSuite(kit, { suites: [suite(shout('a'), shout('b', { expected: 'x' }))] });
  expect([verdictOf(report), report.summary]).toMatchObject([1, { total: 2, pass: 1, fail: 1 }]);
});

describe('judging', () => {
  test('a crash is not a rejection', async () => {
    const cases = [shout('a', { expected: undefined, rejects: true })];
    expect((await run(cases, { shout: crash })).statuses).toEqual(['error']);
  });

  test('an output of the wrong shape fails, and never reaches a lenient compare', async () => {
    const kitChanges = withOperation({
      output: (data) => typeof data === 'string',
      compare: () => undefined,
    });
    const { report } = await run([shout('a')], { shout: () => 7 }, {}, kitChanges);
    expect(report.results).toMatchObject([{ status: 'fail', kind: 'the output has the wrong shape' }]);
  });

  test('a minor difference in a required case is a warning, which fails only a strict run', async () => {
    const kitChanges = withOperation({ compare: () => ({ kind: 'untidy', minor: true }) });
    expect(await run([shout('a')], sound, {}, kitChanges)).toMatchObject({ statuses: ['warn'], verdict: 0 });
    expect((await run([shout('a')], sound, { strict: true }, kitChanges)).verdict).toBe(1);
  });

  test('an ask that is not async may end its case as unsupported', async () => {
    const ask = ({ input }, session) =>
      input === 'a' ? session.unsupported('no') : session.call('shout', input);
    const { statuses } = await run([shout('a'), shout('b')], sound, {}, withOperation({ ask }));
    expect(statuses).toEqual(['unsupported', 'pass']);
  });

  test.each([
    ['the official answer', () => 'A', 'pass'],
    ['an answer of the erratum', () => 'Ä', 'disputed'],
    ['its rejection', () => Promise.reject(new Error('no')), 'disputed'],
    ['garbage', () => 'garbage', 'fail'],
    ['a crash', crash, 'error'],
  ])('on an erratum, %s', async (_, answer, status) => {
    const official = { ...shout('a'), level: 'required', tags: [] };
    const answers = [{ expected: 'Ä' }, { rejects: true }];
    const kitChanges = {
      ...withErrata({ case: 'a', fingerprint: fingerprintOf(official), evidence: 'clause 1', answers }),
      formats: async () => [{ summary: '', recognises: () => true, read: () => [official] }],
    };
    const suites = [folder({ 'upstream.json': {} })];
    expect((await run([], { shout: answer }, { suites }, kitChanges)).statuses).toEqual([status]);
  });
});

describe('unsupported cases', () => {
  test('a partial implementation passes a plain run, and fails with failUnsupported', async () => {
    expect((await run(both, onlyShout)).verdict).toBe(0);
    const { verdict, report } = await run(both, onlyShout, { failUnsupported: true });
    expect([verdict, report.results[1].unexpected]).toEqual([1, true]);
  });

  test('failUnsupported leaves alone what the implementation does not claim', async () => {
    const unclaimed = (_, { op }) => (op === 'echo' ? 'it does not echo' : undefined);
    const { verdict, report } = await run(both, sound, { failUnsupported: true }, { unclaimed });
    expect([verdict, report.results[1]]).toMatchObject([0, { status: 'unsupported', unclaimed: true }]);
  });

  test.each([
    [{ ops: ['shout', 'echo'] }, 'operation echo'],
    [{ ops: ['shout', 'echo'], tests: ['a'] }, 'operation echo'],
    [{ tests: ['a', 'b'] }, 'test b'],
    [{ tags: ['loud', 'quiet'] }, 'tag quiet'],
  ])('%j gives no verdict if a named part was never judged', async (filters, name) => {
    const cases = [shout('a', { tags: ['loud'] }), echo('b', { tags: ['quiet'] })];
    const { verdict, report } = await run(cases, onlyShout, filters);
    expect([verdict, report.neverJudged]).toEqual([2, [name]]);
  });

  test('so does a part that the options of the kit name, and a failure still comes first', async () => {
    const named = [{ name: 'lesson echo', includes: ({ op }) => op === 'echo' }];
    expect((await run(both, onlyShout, {}, { named })).verdict).toBe(2);
    expect((await run(both, { shout: () => 'x' }, {}, { named })).verdict).toBe(1);
  });

  test('a shard need not hold every named operation', async () => {
    const options = { ops: ['shout', 'echo'], shard: { index: 1, count: 2 } };
    expect(await run(both, sound, options)).toMatchObject({ verdict: 0, statuses: ['pass'] });
  });
});

test.each([
  [{ basline: 'x' }, 'there is no option "basline". Did you mean "baseline"?'],
  [{ suite: ['x'] }, 'Did you mean "suites"?'],
  [{ tags: 'loud' }, `"tags" must be a list of strings, not 'loud'`],
  [{ kitOptions: { lesson: ['a'] } }, 'there is no option "kitOptions.lesson"'],
  [{ generated: { cuont: 3 } }, 'Did you mean "count"?'],
  [{ shard: { index: 3, count: 2 } }, 'from 1 to its "count"'],
  [{ driver: 'true' }, 'give only one of driver and functions'],
  [{ functions: undefined, exec: 'true' }, 'the toy kit has no "exec"'],
  [{ updateBaseline: true }, 'needs --baseline'],
])('the options %j are refused', async (options, message) => {
  await expect(run(both, sound, options)).rejects.toThrow(message);
});

test('an aborted run keeps what finished, and has no verdict', async () => {
  const stop = new AbortController();
  const outcome = await run(both, sound, { signal: stop.signal, onResult: () => stop.abort() });
  expect(outcome).toMatchObject({ verdict: 2, statuses: ['pass'], report: { incomplete: { notRun: 1 } } });
});

describe('case by case', () => {
  test('gives the report that runSuite gives', async () => {
    const options = { suites: [suite(...both, shout('c', { expected: 'x' }))], functions: onlyShout };
    const opened = await openSuite(kit, options);
    await opened.start();
    const outcomes = [];
    for (const testCase of opened.cases) outcomes.push((await opened.run(testCase)).outcome);
    expect(outcomes).toEqual(['passed', 'skipped', 'failed']);
    expect(await opened.finish()).toEqual(await runSuite(kit, options));
  });

  test('refuses a mistyped option, and only mentions a foreign one', async () => {
    const notices = [];
    const options = { suites: [suite(...both)], onNotice: (message) => notices.push(message) };
    await expect(openSuite(kit, { ...options, stict: true })).rejects.toThrow('Did you mean "strict"?');
    await openSuite(kit, { ...options, favouriteColour: 'red' });
    expect(notices).toEqual([expect.stringContaining('"favouriteColour"')]);
  });
});
