import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Examiner } from '../src/search/examiner.js';
import { Findings } from '../src/search/findings.js';

/** Its traits are its marks, and it shrinks by losing a character. */
function candidateOf(input) {
  return {
    testCase: { id: input, description: input, op: 'echo', input, expected: input },
    traits: () => [...new Set(input.match(/[!?]/g))].sort(),
    async shrink(shrinking) {
      for (let index = 0; index < input.length; index++) {
        const simpler = candidateOf(input.slice(0, index) + input.slice(index + 1));
        if (await shrinking.attempt(simpler)) return simpler.shrink(shrinking);
      }
    },
  };
}

async function examine(inputs, outcomeOf) {
  const worker = {
    judge: { announcers: [] },
    mustPrepare: () => false,
    run: async (testCase) => ({ ...testCase, tags: [], ...outcomeOf(testCase.input) }),
  };
  const examiner = new Examiner([worker], {
    shrinkTime: 60_000,
    prepareTime: 0,
    isOver: () => false,
    onShrinkStep() {},
  });
  const statuses = [];
  for (const input of inputs) statuses.push((await examiner.examine(candidateOf(input))).status);
  return { statuses, symptoms: examiner.findings.symptoms.map(({ result, count }) => [result.input, count]) };
}

const PASS = { status: 'pass' };
const WRONG = { status: 'fail', kind: 'wrong output' };
const HANG = { status: 'error', fault: 'hang', kind: 'no answer' };
const times = (count, value) => Array(count).fill(value);

describe("taking a known bug's traits out of a failing case", () => {
  test('shows a second bug that only came together with the first', async () => {
    const { symptoms } = await examine(['a!', 'a?!'], (text) => (/[!?]/.test(text) ? WRONG : PASS));
    expect(symptoms).toEqual([
      ['!', 1],
      ['?', 1],
    ]);
  });

  test('adds nothing if the case then passes', async () => {
    const { symptoms } = await examine(['a!', 'a?!'], (text) => (text.includes('!') ? WRONG : PASS));
    expect(symptoms).toEqual([['!', 2]]);
  });
});

describe('after ten hangs', () => {
  test('only cases with the same traits are skipped', async () => {
    const { statuses } = await examine([...times(11, 'a!'), 'a?'], (text) =>
      text.includes('!') ? HANG : PASS,
    );
    expect(statuses).toEqual([...times(10, 'error'), 'skip', 'pass']);
  });

  test('a hang without traits does not hide another bug of the operation', async () => {
    const outcomes = { h: HANG, b: WRONG };
    const { statuses } = await examine(['a', ...times(11, 'h'), 'b'], (text) => outcomes[text] ?? PASS);
    expect(statuses).toEqual(['pass', ...times(11, 'error'), 'fail']);
  });

  test('an operation that has never answered is still tried now and then, until it does', async () => {
    const { statuses } = await examine([...times(10, 'h'), ...times(52, 'a')], (text) =>
      text === 'a' ? PASS : HANG,
    );
    expect(statuses.slice(10)).toEqual([...times(49, 'skip'), ...times(3, 'pass')]);
  });
});

test('once the time for preparing is used up, failures are reported with a note, and nothing more is prepared', async () => {
  // Each input is a file of its own, which takes a second to prepare.
  const prepared = new Set();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * prepared.size);
  onTestFinished(() => clock.mockRestore());
  const worker = {
    judge: { announcers: [{ keyOf: ({ input }) => input }] },
    mustPrepare: ({ input }) => !prepared.has(input),
    async run(testCase) {
      prepared.add(testCase.input);
      return { ...testCase, tags: [], ...(/[!?]/.test(testCase.input) ? WRONG : PASS) };
    },
  };
  const limits = { shrinkTime: 60_000, prepareTime: 2500, isOver: () => false, onShrinkStep() {} };
  const examiner = new Examiner([worker], limits);
  for (const input of ['ab!', 'cd?', 'e?!']) await examiner.examine(candidateOf(input));
  expect([...prepared]).toEqual(['ab!', 'b!', '!', '', 'cd?', 'e?!']);
  expect(examiner.findings.symptoms.map(({ result, count }) => [result.input, count, result.reason])).toEqual(
    [
      ['!', 2, undefined],
      ['cd?', 1, expect.stringContaining('--shrink-time')],
    ],
  );
});

test('unreduced failures are grouped by how they fail, whatever traits they share', () => {
  const findings = new Findings();
  const add = (id, op, kind, traits, unreduced) =>
    findings.add({ result: { id, op, input: '', tags: [], status: 'fail', kind }, traits, unreduced });
  add('small', 'encode', 'wrong set', ['set']);
  add('other operation', 'decode', 'wrong set', ['set', 'group'], true);
  add('padding', 'encode', 'wrong padding', ['set', 'group'], true);
  add('padding again', 'encode', 'wrong padding', ['set', 'enum'], true);
  expect(findings.byCause().map((finding) => finding.map(({ result }) => result.id))).toEqual([
    ['small', 'other operation'],
    ['padding', 'padding again'],
  ]);
});

test('unreduced crashes are told apart by their words', () => {
  const findings = new Findings();
  const messages = ['A1.go:3: cannot use A1Set', 'B2.go:9: Count is undefined', 'C3.go:14: cannot use C3Set'];
  for (const message of messages) {
    const result = {
      op: 'encode',
      input: '',
      tags: [],
      status: 'error',
      fault: 'crash',
      kind: 'crashed',
      message,
    };
    findings.add({ result, traits: [message], unreduced: true });
  }
  expect(findings.byCause().map((finding) => finding.map(({ result }) => result.message))).toEqual([
    [messages[0], messages[2]],
    [messages[1]],
  ]);
});
