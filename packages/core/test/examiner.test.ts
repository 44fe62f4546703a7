import { describe, expect, test } from 'vitest';
import { Examiner } from '../src/search/examiner.js';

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
    run: async (testCase) => ({ ...testCase, tags: [], ...outcomeOf(testCase.input) }),
  };
  const examiner = new Examiner([worker], { shrinkTime: 60_000, isOver: () => false, onShrinkStep() {} });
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
