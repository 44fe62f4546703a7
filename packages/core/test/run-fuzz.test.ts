import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { crash, fuzz, newFile, read, run, shout, sound, unsupported } from './toy.ts';

const wrong = () => 'wrong';
/** Sound, but for inputs that hold one of the marks. */
const buggy = (answers, op = 'shout') => ({
  ...sound,
  [op]: (text) => (Object.entries(answers).find(([mark]) => text.includes(mark))?.[1] ?? sound[op])(text),
});
const bang = buggy({ '!': wrong });

async function adopted(functions) {
  const baseline = newFile();
  expect((await fuzz(functions, { baseline, updateBaseline: true })).verdict).toBe(0);
  return baseline;
}

test('it ends, with no verdict, on an implementation that answers once', async () => {
  let calls = 0;
  const { verdict, report } = await fuzz({ shout: (text) => (calls++ ? unsupported() : sound.shout(text)) });
  expect([verdict, report.fuzz.runs]).toEqual([2, 1]);
});

test('a partial implementation passes, unless support is demanded or its generator was named', async () => {
  const partial = { shout: sound.shout };
  expect((await fuzz(partial)).verdict).toBe(0);
  expect((await fuzz(partial, { failUnsupported: true })).verdict).toBe(1);
  expect(await fuzz(partial, { generators: ['shout', 'echo'] })).toMatchObject({
    verdict: 2,
    report: { neverJudged: ['generator echo'] },
  });
});

describe('a baseline', () => {
  test('names the cause, and holds for other seeds', async () => {
    const baseline = await adopted(bang);
    expect(read(baseline).fuzz.findings).toMatchObject([
      { id: 'wrong answer: !', examples: [{ input: '!' }] },
    ]);
    for (const seed of [2, 3, 4]) {
      const { verdict, findings } = await fuzz(bang, { baseline, seed });
      expect([verdict, findings.map(({ status }) => status)]).toEqual([0, ['known']]);
    }
  });

  test('is updated by a longer search, so that it also holds a rare bug', async () => {
    const rare = { shout: wrong, echo: (text) => (/\?.*\?/.test(text) ? 'wrong' : text) };
    expect((await fuzz(rare, { runs: 8 })).findings).toHaveLength(1);
    const baseline = newFile();
    await fuzz(rare, { runs: 8, baseline, updateBaseline: true });
    expect(read(baseline).fuzz.findings).toHaveLength(2);
  });

  test('holds when the library rewords its messages', async () => {
    const refusing = (message) => buggy({ '!': () => Promise.reject(new Error(message)) });
    const baseline = await adopted(refusing('no'));
    expect((await fuzz(refusing('certainly not'), { baseline })).verdict).toBe(0);
  });

  test.each([
    ['a new bug', buggy({ '!': wrong, '?': wrong }), ['? fail']],
    ['the same bug in another operation', { ...bang, echo: buggy({ '!': wrong }, 'echo').echo }, ['! fail']],
    ['a known bug that now crashes', buggy({ '!': crash }), ['! error']],
    ['a bug that grew', { ...sound, shout: wrong }, ['a fail']],
  ])('does not cover %s', async (_, functions, expected) => {
    const { verdict, findings } = await fuzz(functions, { baseline: await adopted(bang), seed: 2 });
    const fresh = findings.filter(({ status }) => status !== 'known');
    expect([verdict, fresh.map(({ input, status }) => `${input} ${status}`)]).toEqual([1, expected]);
  });

  test('does not cover a lost operation, and covers one that was never there', async () => {
    const partial = { shout: bang.shout };
    expect((await fuzz(partial, { baseline: await adopted(bang) })).verdict).toBe(1);
    const baseline = await adopted(partial);
    expect((await fuzz(partial, { baseline, seed: 2 })).verdict).toBe(0);
    expect((await fuzz(bang, { baseline })).report.staleBaseline.nowPassing).toEqual(['unsupported: echo']);
  });

  test('does not cover the loss of an operation that was partly there', async () => {
    const baseline = await adopted(buggy({ '!': unsupported }));
    expect((await fuzz(buggy({ '!': unsupported }), { baseline, seed: 2 })).verdict).toBe(0);
    expect((await fuzz({ echo: sound.echo }, { baseline })).verdict).toBe(1);
  });

  test('is out of date once the bug is fixed; an update removes it, and keeps reasons and the suite’s part', async () => {
    const baseline = await adopted(buggy({ '!': wrong, '?': wrong }));
    await run([shout('!')], bang, { baseline, updateBaseline: true });
    writeFileSync(baseline, readFileSync(baseline, 'utf8').replaceAll('"reason": ""', '"reason": "mine"'));
    const { verdict, report } = await fuzz(bang, { baseline });
    expect([verdict, report.staleBaseline.nowPassing]).toEqual([1, ['wrong answer: ?']]);
    await fuzz(bang, { baseline, updateBaseline: true, seed: 2 });
    expect(read(baseline)).toMatchObject({
      entries: [{ id: '!', reason: 'mine' }],
      fuzz: { findings: [{ id: 'wrong answer: !', reason: 'mine' }] },
    });
  });

  test('is left alone where its generator is not used', async () => {
    const baseline = await adopted(bang);
    expect((await fuzz(sound, { baseline, generators: ['echo'], updateBaseline: true })).verdict).toBe(0);
    expect(read(baseline).fuzz.findings).toHaveLength(1);
  });

  test('cannot take a failure that does not happen again', async () => {
    let calls = 0;
    const flaky = { ...sound, shout: (text) => (++calls === 9 ? 'wrong' : sound.shout(text)) };
    expect((await fuzz(flaky, { baseline: newFile(), updateBaseline: true })).verdict).toBe(1);
  });
});
