import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { replyOf } from '../src/implementations/functions.ts';
import { CRASHES, REJECTIONS } from './fixtures/thrown.js';

const ask = (exports, op = 'parse') => replyOf(exports, 'module', op, 'text');

function moduleOf(body) {
  const root = folder({ 'a (b)/m.cjs': `'use strict';\nexports.parse = async (text) => { ${body} };` });
  return createRequire(import.meta.url)(join(root, 'a (b)/m.cjs'));
}

test.for(CRASHES)('%s is a crash', async (body) => {
  expect(await ask(moduleOf(body))).toHaveProperty('crash');
});

test.for(REJECTIONS)('%s is a rejection', async (body) => {
  expect(await ask(moduleOf(body))).toHaveProperty('error');
});

test('a function that vitest has transformed is judged in the same way', async () => {
  const parse = (text: string): never => {
    throw new TypeError(`${text} is not a function`);
  };
  expect(await ask({ parse })).toEqual({ error: 'text is not a function' });
  expect(await ask({ parse: (text) => text() })).toHaveProperty('crash');
});

test('a crash says where it was raised, and how to overrule the guess', async () => {
  expect((await ask(moduleOf('JSON.parse(text)'))).crash).toMatch(
    /^SyntaxError: .*m\.cjs:2:\d+.*export isRejection/s,
  );
});

describe('isRejection', () => {
  const broken = (text) => text.a.b;
  const refusing = () => {
    throw new Error('no');
  };
  test.for([
    ['accepts an error of the engine', { parse: broken, isRejection: () => true }, 'error'],
    ['refuses a plain error', { parse: refusing, isRejection: () => false }, 'crash'],
    ['is on the default export', { default: { parse: refusing, isRejection: () => false } }, 'crash'],
    ['is async', { parse: refusing, isRejection: async () => false }, 'crash'],
    ['throws', { parse: refusing, isRejection: refusing }, 'crash'],
    ['is no function', { parse: refusing, isRejection: true }, 'crash'],
    [
      'leaves unsupported alone',
      { parse: () => Promise.reject({ unsupported: true }), isRejection: () => true },
      'unsupported',
    ],
  ])('%s', async ([, exports, key]) => {
    expect(Object.keys(await ask(exports))).toEqual([key]);
  });

  test('is pointed out when misspelt', async () => {
    const exports = { parse: broken, isrejection: () => true };
    expect((await ask(exports)).crash).toContain('It exports "isrejection"');
    expect((await ask(exports, 'build')).unsupported).toContain('It exports "isrejection"');
  });
});

const f = () => 1;

test.for([
  ['build', { Build: f }, 'Build'],
  ['build', { default: { biuld: f } }, 'biuld'],
  ['roundtrip', { round_trip: f }, 'round_trip'],
  ['roundtrip', { rountrip: f }, 'rountrip'],
  ['two-fer/twoFer', { twoFer: { twoFer: f } }, 'twoFer/twoFer'],
  ['two-fer/twoFer', { 'two-fer': { two_fer: f } }, 'two-fer/two_fer'],
  ['two-fer/twoFer', { 'two_fer/twoFer': f }, 'two_fer/twoFer'],
])('a near miss of %s is pointed out', async ([op, exports, near]) => {
  expect((await ask(exports, op)).unsupported).toContain(`It exports "${near}"`);
});

test.for([
  ['encode', { decode: f }],
  ['list-ops/foldl', { 'list-ops': { foldr: f } }],
  ['binary/decimal', { trinary: { decimal: f } }],
])('another operation is not suggested for %s', async ([op, exports]) => {
  expect(await ask(exports, op)).toEqual({ unsupported: `the module exports no function "${op}"` });
});
