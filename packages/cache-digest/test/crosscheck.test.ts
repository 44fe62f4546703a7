import { join } from 'node:path';
import { runCrosscheck, runSuite } from '@conformkit/core';
import { expect, test, vi } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';
import * as planted from './fixtures/planted.js';

const rules = await kit.crosscheck();
const findingsIn = ({ results }) => results.filter(({ finding }) => finding);
const plant = (...bugs) => vi.stubEnv('PLANTED_BUGS', bugs.join());
const functions = { ...planted };
const crosscheck = (options) => runCrosscheck(kit, { onNotice() {}, seed: 1, functions, ...options });

const URIS = Array.from({ length: 40 }, (_, at) => `https://private.example/secret/${at}.css`);
const lists = () => [folder({ 'site/uris.txt': URIS.join('\r\n'), 'notes.md': 'Not a list' })];
const kitOptions = { pbits: ['7', '30'], as: ['hex', 'header', 'frame'], flags: ['complete'] };

test('a sound implementation agrees on lists, the suite, generated inputs and their mutations', async () => {
  plant();
  const onLists = await crosscheck({ inputs: lists(), kitOptions, mutations: 300 });
  expect([findingsIn(onLists), onLists.crosscheck.agreed]).toEqual([[], 314]);
  const suites = [join(import.meta.dirname, '../../../suites/cache-digest')];
  expect(findingsIn(await crosscheck({ suites, mutations: 300 }))).toEqual([]);
  expect(findingsIn(await crosscheck({ runs: 200, mutations: 200 }))).toEqual([]);
});

test.each([
  ['escapes-marks', 'encode uri-mark'],
  ['drops-weak', 'encode validators weak-etag'],
  ['rounds-up', 'encode count-rounds-down several-uris'],
  ['wraps-keys', 'decode wide-key'],
  ['queries-without-etag', 'contains validators'],
  ['flags-by-case', 'parseHeader flags upper-case-flag'],
  ['plain-base64', 'formatHeader base64url-marks'],
  ['loses-stale', 'encodeFrame flag-stale flags'],
])('%s is found from a list, reduced, anonymised and saved', async (bug, cause) => {
  plant(bug);
  const save = join(folder({}), 'saved');
  const findings = findingsIn(await crosscheck({ inputs: lists(), kitOptions, mutations: 200, save }));
  expect(findings.map(({ op, finding }) => [op, ...finding.traits].join(' '))).toEqual([cause]);
  const input = JSON.stringify(findings[0].input);
  expect(input).not.toMatch(/private|secret/);
  expect(input.length).toBeLessThan(160);
  const rerun = async () => (await runSuite(kit, { suites: [save], functions })).results[0].status;
  expect(await rerun()).toBe('fail');
  plant();
  expect(await rerun()).toBe('pass');
});

test('a list on which the draft does not decide is also tried without those entries', () => {
  const list = folder({ 'uris.txt': [...URIS.slice(0, 3), URIS[0], 'https://example.com/é'].join('\n') });
  const encoded = [...rules.read([list], () => {})].filter(({ op }) => op === 'encode');
  expect(encoded.map(({ input }) => input.uris.length)).toEqual([5, 2]);
  expect(encoded.map((sample) => rules.compare('09C0', '11C0', sample))).toEqual([
    { unsupported: expect.stringContaining('repeated URI') },
    { kind: 'the answers differ in: log2(N)' },
  ]);
});

test('a rejection that the draft allows is no finding, and any other is', async () => {
  plant();
  const parseHeader = (value) => {
    if (value.includes('=')) throw new Error('no padding');
    return planted.parseHeader(value);
  };
  const strict = await crosscheck({ generators: ['parse-header'], runs: 50, functions: { parseHeader } });
  expect(findingsIn(strict)).toEqual([]);
  expect(Object.keys(strict.crosscheck.unsupported)).toEqual([expect.stringContaining('padding')]);
  expect(rules.mayReject([], { op: 'parseHeader', input: 'AfdA' })).toBeUndefined();
  expect(rules.mayReject([], { op: 'parseHeader', input: 'Af+A' })).toBeUndefined();
});

test('bad options and lists are refused with their place', async () => {
  await expect(crosscheck({ inputs: lists(), kitOptions: { pbits: ['32'] } })).rejects.toThrow('--pbits');
  await expect(crosscheck({ inputs: lists(), kitOptions: { flags: ['stale'] } })).rejects.toThrow(
    '--as header',
  );
  const bad = folder({ 'uris.txt': `${URIS[0]}\nnonsense` });
  expect(() => [...rules.read([join(bad, 'uris.txt')], () => {})]).toThrow(/uris.txt:2/);
  expect(() => [...rules.read([bad], () => {})]).toThrow('no list of URIs');
});
