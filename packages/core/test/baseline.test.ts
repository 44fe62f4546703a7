import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { crash, echo, newFile, read, run, shout, sound, unsupported } from './toy.ts';

const abc = ['a', 'b', 'c'].map((input) => shout(input));
const right = sound.shout;
const wrong = () => 'wrong';
/** Shouts soundly, but for the inputs that are given an answer of their own. */
const except = (answers) => ({ ...sound, shout: (text) => (answers[text] ?? right)(text) });

async function adopted(cases, functions) {
  const baseline = newFile();
  expect((await run(cases, functions, { baseline, updateBaseline: true })).verdict).toBe(0);
  return baseline;
}

describe('a listed failure', () => {
  test.each([
    ['stays wrong', wrong, wrong, 'known', 0],
    ['was a crash, and is now only wrong', crash, wrong, 'known', 0],
    ['starts to crash', wrong, crash, 'error', 1],
    ['becomes unsupported', wrong, unsupported, 'unsupported', 1],
    ['is fixed', wrong, right, 'pass', 1],
  ])('%s', async (_, before, after, status, verdict) => {
    const baseline = await adopted(abc, except({ a: before }));
    expect(await run(abc, except({ a: after }), { baseline })).toMatchObject({
      statuses: [status, 'pass', 'pass'],
      verdict,
    });
  });

  test('that was a warning fails once its case is required', async () => {
    const baseline = await adopted([shout('a', { level: 'recommended' })], { shout: wrong });
    const { report } = await run([shout('a')], { shout: wrong }, { baseline });
    expect(report.results).toMatchObject([{ status: 'fail', reason: expect.stringContaining('"warn"') }]);
  });

  test('that is now unsupported is not taken for a fixed one', async () => {
    const baseline = await adopted(abc, except({ a: wrong }));
    const now = except({ a: unsupported });
    expect((await run(abc, now, { baseline })).report.staleBaseline).toBeUndefined();
    await run(abc, now, { baseline, updateBaseline: true });
    expect(read(baseline)).toMatchObject({ entries: [{ id: 'a' }], unsupported: { ids: ['a'] } });
  });

  test('that a cut-short run did not reach is not said to name no case', async () => {
    const baseline = await adopted(abc, except({ c: wrong }));
    const { report } = await run(abc, except({ a: wrong, c: wrong }), { baseline, failFast: true });
    expect([report.incomplete.notRun, report.staleBaseline]).toEqual([2, undefined]);
  });
});

describe('unsupported cases', () => {
  const echoes = Array.from({ length: 50 }, (_, n) => echo(`e${n}`));
  const tagged = Array.from({ length: 20 }, (_, n) => shout(`t${n}`, { tags: ['exotic', 'any'] }));
  const cases = [...abc.map((testCase) => ({ ...testCase, tags: ['any'] })), ...echoes, ...tagged];
  const partial = { shout: (text) => (/^[ta]/.test(text) ? unsupported() : right(text)) };

  test('are recorded by operation, by tag, and only then by id', async () => {
    const baseline = await adopted(cases, partial);
    expect(read(baseline).unsupported).toEqual({ ops: ['echo'], tags: ['exotic'], ids: ['a'] });
    expect((await run(cases, partial, { baseline })).verdict).toBe(0);
  });

  test('fail the run when they are new', async () => {
    const baseline = await adopted(cases, sound);
    const { verdict, report } = await run(cases, { shout: right }, { baseline });
    expect([verdict, report.results.filter(({ unexpected }) => unexpected).length]).toEqual([1, 50]);
  });

  test('outdate the baseline when they pass, so that losing them again is noticed', async () => {
    const baseline = await adopted(cases, partial);
    const { verdict, report } = await run(cases, { ...partial, echo: sound.echo }, { baseline });
    expect([verdict, report.staleBaseline.nowPassing.length]).toEqual([1, 50]);
  });

  test('are updated by a filtered run only where it ran', async () => {
    const baseline = await adopted(cases, partial);
    await run(cases, sound, { baseline, updateBaseline: true, tests: ['a', 'e0'] });
    const { ops, tags, ids } = read(baseline).unsupported;
    expect([ops, tags, ids.length, ids.includes('e0')]).toEqual([undefined, ['exotic'], 49, false]);
  });
});

describe('a version 1 file', () => {
  function written() {
    const baseline = newFile();
    copyFileSync(join(import.meta.dirname, 'fixtures/baseline-v1.json'), baseline);
    return baseline;
  }
  const worse = except({ a: crash, b: wrong, c: unsupported });

  test('keeps its meaning, and is left as it is', async () => {
    const baseline = written();
    const before = readFileSync(baseline, 'utf8');
    expect(await run(abc, worse, { baseline })).toMatchObject({
      statuses: ['known', 'known', 'unsupported'],
      verdict: 0,
      notices: [expect.stringContaining('--update-baseline')],
    });
    expect(readFileSync(baseline, 'utf8')).toBe(before);
  });

  test('is migrated with its reasons', async () => {
    const baseline = written();
    await run(abc, worse, { baseline, updateBaseline: true });
    expect(read(baseline)).toEqual({
      baselineVersion: 2,
      kit: 'toy',
      entries: [
        { id: 'a', status: 'error', description: 'shouts a', reason: 'Kept for old clients' },
        { id: 'b', status: 'fail', description: 'shouts b', reason: '' },
      ],
      unsupported: { ids: ['c'] },
    });
  });

  test('keeps its meaning for what a filtered update did not run', async () => {
    const baseline = written();
    await run(abc, worse, { baseline, updateBaseline: true, tests: ['b'] });
    expect((await run(abc, worse, { baseline })).verdict).toBe(0);
  });
});
