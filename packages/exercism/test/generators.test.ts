import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { draws } from '@conformkit/core/internal/fuzzing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eachKind, inTurn } from '../src/generators/in-turn.ts';
import { generatorsFor } from '../src/generators/index.ts';
import { between } from '../src/generators/numbers.ts';
import { kit } from '../src/kit.ts';
import { fails } from './fails.ts';
import { WRONG } from './wrong-solutions.ts';

function generated(count, seed, exercises = []) {
  const cases = [];
  for (const { testCase } of draws(generatorsFor(exercises), seed)) {
    if (cases.push(testCase) === count) break;
  }
  return cases;
}

const missedBy = (casesOf) =>
  WRONG.filter(([op, , solve]) => !casesOf(op).some((one) => one.op === op && fails(solve, one))).map(
    ([op, mistake]) => `${op} ${mistake}`,
  );

test('a default run catches the wrong solutions', () => {
  const cases = generated(kit.defaultRuns, 1);
  expect(missedBy(() => cases)).toEqual([]);
});

test('the own suite catches the wrong solutions', () => {
  const file = (op) => join(import.meta.dirname, `../../../suites/exercism/cases/${op.split('/')[0]}.json`);
  expect(missedBy((op) => JSON.parse(readFileSync(file(op), 'utf8')).cases)).toEqual([]);
});

test('a seed gives the same cases, whatever was drawn before', () => {
  const first = generated(50, 7, ['luhn']);
  generated(13, 8, ['luhn']);
  expect(generated(50, 7, ['luhn'])).toEqual(first);
});

test('every value has its turn before any has a second', () => {
  const cases = inTurn(1, 2, 3, 4, 5).map((value) => ({ op: 'turn', input: value }));
  const counted = fc.tuple(cases, between(0, 2 ** 30)).map(([one, salt]) => ({ ...one, expected: salt }));
  const stream = draws([{ name: 'turns', cases: counted }], 1)[Symbol.iterator]();
  const round = () => Array.from({ length: 5 }, () => stream.next().value.testCase.input).sort();
  expect([round(), round(), round()].map(String)).toEqual(Array(3).fill('1,2,3,4,5'));
});

test('a large kind shrinks below its own range', () => {
  const numbers = eachKind(between(0, 5), between(1000, 2000));
  expect(
    fc.check(
      fc.property(numbers, (number) => number < 256),
      { seed: 1 },
    ).counterexample,
  ).toEqual([256]);
});

test('nothing is demanded that an exercise leaves open', () => {
  const inputs = (slug) => generated(200, 1, [slug]).map(({ input }) => input);
  expect(inputs('acronym').filter(({ phrase }) => /[a-z][^\s-]*[A-Z]/.test(phrase))).toEqual([]);
  expect(inputs('anagram').filter(({ candidates }) => candidates.length === 0)).toEqual([]);
  const isFlat = ({ sides: [a, b, c] }) => Math.min(a, b, c) > 0 && 2 * Math.max(a, b, c) === a + b + c;
  expect(inputs('triangle').filter(isFlat)).toEqual([]);
  expect(inputs('diffie-hellman').filter(({ p }) => p * p >= 2 ** 31)).toEqual([]);
  const stressesTwice = ({ markdown }) => /(?<!\S)(__?)\w(?<!_).* \1[^_]/.test(markdown);
  expect(inputs('markdown').filter(stressesTwice)).toEqual([]);
});
