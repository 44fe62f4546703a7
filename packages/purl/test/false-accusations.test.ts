import { runFuzz, runSuite } from '@conformkit/core';
import { expect, test } from 'vitest';
import { needsUpstream } from '../../../tools/testing/harness.ts';
import { REQUIRED_RULES } from '../src/commands/required-rules.js';
import { kit } from '../src/kit.js';
import { buildWith } from '../src/reference/build.js';
import { parseWith } from '../src/reference/parse.js';
import { REGISTERED_TYPES } from '../src/reference/registered-types.js';

const lowercase = { normalise: (text) => text.toLowerCase() };

function kitWith(types, check = () => {}) {
  const parse = (text) => check(text.match(/(?<=[?&])[^=&#]*(?==)/g) ?? []) ?? parseWith(types, text);
  const build = (purl) => check(Object.keys(purl.qualifiers ?? {})) ?? buildWith(types, purl);
  const operations = { parse, build, roundtrip: (text) => build(parse(text)) };
  return { ...kit, reference: async () => ({ operations, isRejection: () => true }) };
}

function refuseUppercase(keys) {
  if (keys.some((key) => /[A-Z]/.test(key))) throw new Error('an uppercase key');
}

const failures = ({ results }) => results.filter(({ status }) => status === 'fail').map(({ id }) => id);
const following = (...changes) => kitWith(new Map([...REQUIRED_RULES, ...changes]));

test.each([
  ['follows no recommendation', following(['cpan', {}])],
  [
    'follows the notes on Go',
    following(['golang', { namespace: { requirement: 'required', ...lowercase }, name: lowercase }]),
  ],
  ['refuses uppercase keys', kitWith(REGISTERED_TYPES, refuseUppercase)],
])('an implementation that %s fails no case of ours', async (_, tested) => {
  expect(failures(await runSuite(tested, {}))).toEqual([]);
  expect(
    failures(await runFuzz(tested, { seed: 3, generators: ['types', 'type-rules', 'spellings'], runs: 960 })),
  ).toEqual([]);
});

test('a parser that refuses uppercase keys fails no official case', async (context) => {
  needsUpstream(context);
  const report = await runSuite(kitWith(REGISTERED_TYPES, refuseUppercase), { suites: ['official'] });
  expect(failures(report)).toEqual([]);
  expect(report.summary.disputed).toBe(2);
});
