import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { mayBeSameCrash } from '../src/causes/same-crash.js';
import { minimise, readLines, runCrosscheck, runSuite, verdictOf } from '../src/index.js';
import { crash, fuzz, kit, newFile, shout, sound, suite, unsupported } from './toy.ts';

const withText = (sample, input) => ({ ...sample, input });
const rules = {
  *read([file]) {
    for (const { text, line } of readLines(file)) yield { op: 'shout', input: text, origin: `list:${line}` };
  },
  traits: ({ input }) => input.match(/[!?]/g) ?? [],
  mutate: (sample, random) => withText(sample, sample.input + random.pick([...'ab!'])),
  async reduce(reduction) {
    const { sample } = reduction;
    await minimise([...sample.input], (part) => reduction.attempt(withText(sample, part.join(''))));
  },
  anonymise: async (reduction) =>
    void (await reduction.attempt(withText(reduction.sample, reduction.sample.input.replace(/[a-z]/g, 'x')))),
};
const toy = { ...kit, crosscheck: async () => rules };

const named = (name, answer = sound.shout) => ({ name, shout: answer });
const on = (pattern, answer) => (text) => (pattern.test(text) ? answer(text) : sound.shout(text));
const refuse = (message) => () => Promise.reject(new Error(message));

async function crosscheck(lines, first, second, options) {
  const inputs = lines && [join(folder({ list: lines.join('\n') }), 'list')];
  const sides = { functions: named('mine', first), against: { functions: named('theirs', second) } };
  const report = await runCrosscheck(toy, { inputs, ...sides, seed: 1, onNotice() {}, ...options });
  return { report, verdict: verdictOf(report), findings: report.results.filter(({ finding }) => finding) };
}

test('a disagreement is reduced, anonymised and grouped, and shows both answers', async () => {
  const { verdict, report, findings } = await crosscheck(
    ['fine', 'dear alice!', 'bob!'],
    on(/\w!/, () => '?'),
  );
  expect([verdict, report.crosscheck]).toMatchObject([1, { agreed: 1, against: { name: 'theirs' } }]);
  expect(findings).toMatchObject([
    { input: 'x!', actual: '?', expected: 'X!', origin: 'list:2', finding: { count: 2 } },
  ]);
  expect(findings[0].sides).toEqual({ actual: 'mine', expected: 'theirs' });
});

test.each([
  ['two rejections in different words', refuse('no'), refuse('never'), 0, []],
  ['a rejection by the first', refuse('no'), sound.shout, 1, ['only mine rejects it: no']],
  ['a rejection by the second', sound.shout, refuse('no'), 1, ['only theirs rejects it: no']],
  ['a crash of the second', sound.shout, crash, 1, ['theirs: the function crashed']],
  ['a crash beside a rejection', crash, refuse('no'), 1, ['mine: the function crashed']],
  ['a crash beside no support', unsupported, crash, 1, ['theirs: the function crashed']],
  ['two crashes', crash, crash, 1, ['mine: the function crashed']],
  ['no support on one side', sound.shout, unsupported, 2, []],
])('%s', async (_, first, second, code, kinds) => {
  const { verdict, findings } = await crosscheck(['a'], first, second);
  expect([verdict, findings.map(({ kind }) => kind)]).toEqual([code, kinds]);
});

test('what one side does not support is counted, and is not agreement', async () => {
  const { verdict, report } = await crosscheck(['a', 'b!', 'c!'], undefined, on(/!/, unsupported));
  expect([verdict, report.crosscheck]).toMatchObject([
    0,
    { agreed: 1, unsupported: { 'theirs: not here': 2 } },
  ]);
});

test('an agreement after more unsupported inputs than a report lists still gives a verdict', async () => {
  const { verdict } = await crosscheck([...Array(10_000).fill('!'), 'a'], on(/!/, unsupported));
  expect(verdict).toBe(0);
});

test('of many large inputs, all are counted and only a few are kept', async () => {
  const { report } = await crosscheck(Array(12).fill('a'.repeat(1_000_000)));
  expect([report.crosscheck.agreed, report.results.length]).toEqual([12, 5]);
});

test('reducing a crash does not slide to another one', async () => {
  const fragile = (text) => {
    if (text.includes('!')) return crash();
    return text.includes('?') ? null.size : sound.shout(text);
  };
  const { findings } = await crosscheck(['a?b!'], fragile);
  expect(findings.map(({ input }) => input)).toEqual(['!']);
});

describe('two crashes of one kind', () => {
  const exited = (log) => `the driver exited with code 1\nIts standard error ended with:\n${log}`;
  const caught = (detail) => `the driver crashed: ${detail}`;
  const python = (line, error) =>
    exited(
      `Traceback:\n  File "a.py", line 1, in main\n  File "b.py", line ${line}, in f\n    f()\n${error}`,
    );
  const java = (line) => caught(`java.lang.NullPointerException\n\tat a.B.c(B.java:${line})`);
  test.each([
    ['other quotations of the input', python(5, 'KeyError: Alice'), python(5, 'KeyError: OrderError'), true],
    ['other exceptions', python(5, 'KeyError: 1'), python(5, 'IndexError: 1'), false],
    ['other places in Python', python(5, 'KeyError: 1'), python(6, 'KeyError: 1'), false],
    ['other places in Java', java(5), java(6), false],
    ['other places in Rust', exited('panicked at a.rs:1:2:'), exited('panicked at a.rs:3:2:'), false],
    [
      'other Go panics',
      caught('runtime error: index out of range [3]'),
      caught('runtime error: integer divide by zero'),
      false,
    ],
    [
      'other Go indexes',
      caught('runtime error: index out of range [3]'),
      caught('runtime error: index out of range [0]'),
      true,
    ],
    ['overflows at other places', python(5, 'RecursionError: deep'), python(6, 'RecursionError: deep'), true],
    ['a log left by an earlier case', exited('ValueError: no'), 'the driver exited with code 1', true],
    [
      'other logs before one exception',
      `${java(5)}\n${exited('IOException')}`,
      `${java(5)}\n${exited('KeyError')}`,
      true,
    ],
  ])('with %s', (_, first, second, isSame) => {
    const [a, b] = [first, second].map((message) => ({ fault: 'crash', message }));
    expect([mayBeSameCrash(a, b), mayBeSameCrash(b, a)]).toEqual([isSame, isSame]);
  });
});

test('mutations are seeded, and find what the inputs do not', async () => {
  const buggy = on(/!/, () => '');
  expect((await crosscheck(['a', 'b'], buggy)).verdict).toBe(0);
  const [one, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => crosscheck(['a', 'b'], buggy, undefined, { mutations: 20, seed })),
  );
  expect([one.report.fuzz.runs, one.findings[0].input]).toEqual([22, '!']);
  expect(again.report).toEqual(one.report);
  expect(other.report.results).not.toEqual(one.report.results);
});

test('it takes the inputs of a suite, whatever that expects, or else generated ones', async () => {
  const suites = [suite(shout('a', { expected: 'nonsense' }))];
  expect((await crosscheck(undefined, undefined, undefined, { suites })).report.crosscheck.agreed).toBe(1);
  const { findings, report } = await crosscheck(
    undefined,
    on(/\?/, () => ''),
    undefined,
    { runs: 100, mutations: 5 },
  );
  expect([findings.map(({ input }) => input), report.fuzz.runs >= 100]).toEqual([['?'], true]);
});

test('a saved case says whose answer it expects', async () => {
  const save = folder();
  await crosscheck(
    ['a!', 'b?'],
    on(/!/, () => ''),
    on(/\?/, crash),
    { save },
  );
  const { results } = await runSuite(kit, { suites: [save] });
  expect(results.map(({ status, description }) => [status, /answer of (\w+)/.exec(description)[1]])).toEqual([
    ['pass', 'theirs'],
    ['pass', 'mine'],
  ]);
});

test('a baseline covers a known disagreement, holds nothing private, and leaves that of fuzz alone', async () => {
  const baseline = newFile();
  const bang = on(/\w!/, () => '');
  await fuzz(sound, { baseline, updateBaseline: true });
  await crosscheck(['alice!'], bang, undefined, { baseline, updateBaseline: true });
  expect(readFileSync(baseline, 'utf8')).not.toMatch(/alice|list:/);
  expect((await crosscheck(['bob!'], bang, undefined, { baseline })).verdict).toBe(0);
  expect(
    (
      await crosscheck(
        ['bob?'],
        on(/\w[!?]/, () => ''),
        undefined,
        { baseline },
      )
    ).verdict,
  ).toBe(1);
  expect((await fuzz(sound, { baseline })).verdict).toBe(0);
});

test('an interruption keeps the finding that was being reduced, with a warning', async () => {
  const stop = new AbortController();
  const onProgress = (_, __, steps) => steps === 3 && stop.abort();
  const options = { signal: stop.signal, onProgress };
  const { verdict, findings } = await crosscheck(
    ['a! and a long tail'],
    on(/!/, () => ''),
    undefined,
    options,
  );
  expect([verdict, findings[0].reason]).toEqual([2, expect.stringContaining('before you share it')]);
  expect(findings[0].input.length).toBeLessThan(17);
});

test('a bad line ends the run with its place, and what came before is kept', async () => {
  const inputs = [join(folder({ list: Buffer.from('a!\nb\xff\n', 'latin1') }), 'list')];
  const { report, findings } = await crosscheck(
    undefined,
    on(/!/, () => ''),
    undefined,
    { inputs },
  );
  expect([findings.length, report.incomplete.message]).toEqual([
    1,
    expect.stringContaining('list:2:2: not valid UTF-8'),
  ]);
});

test('fuzz gives the same report with several jobs', async () => {
  const functions = {
    shout: on(/[!?]/, (text) => new Promise((done) => setTimeout(done, text.length % 3, ''))),
  };
  const [one, three] = await Promise.all([1, 3].map((jobs) => fuzz(functions, { jobs })));
  expect([three.report, one.findings.length]).toEqual([one.report, 2]);
});

describe('minimise', () => {
  test('finds the needed items, in few calls', () =>
    fc.assert(
      fc.asyncProperty(fc.uniqueArray(fc.nat(999), { maxLength: 8 }), async (needed) => {
        let calls = 0;
        const found = await minimise([...Array(1000).keys()], async (part) => {
          calls++;
          return needed.every((item) => part.includes(item));
        });
        expect(found).toEqual(needed.toSorted((a, b) => a - b));
        expect(calls).toBeLessThanOrEqual(11 * (needed.length + 1));
      }),
    ));
});

describe('readLines', () => {
  const text = `é${'x'.repeat(65_533)}\r\n😀\rlast`;
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads %s, with any line ends, across chunks', (_, bytes) => {
    const lines = [...readLines(join(folder({ list: bytes }), 'list'))];
    expect(lines).toEqual(text.split(/\r\n?/).map((part, index) => ({ text: part, line: index + 1 })));
  });
});
