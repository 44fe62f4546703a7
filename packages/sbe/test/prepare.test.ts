import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCrosscheck, runFuzz, runSuite } from '@conformkit/core';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.js';
import { kit } from '../dist/kit.js';
import { compiling } from './compiling-codec.mjs';

const CODEC = join(import.meta.dirname, 'compiling-codec.mjs');

/** A module with the given settings of `compiling`. */
function moduleWith(settings) {
  const source = `import { compiling } from '${pathToFileURL(CODEC)}'; export default compiling(${settings});`;
  return join(folder({ 'codec.mjs': source }), 'codec.mjs');
}

const statusesOf = ({ results }) => [...new Set(results.map(({ status }) => status))].sort();

test('a run announces each schema once, in batches, and a typed codec is spared the range checks', async () => {
  const batches = [];
  const functions = compiling({ onPrepare: (texts) => batches.push(texts.length) });
  const report = await runSuite(kit, { functions, failUnsupported: true });
  expect(statusesOf(report)).toEqual(['pass', 'unsupported']);
  for (const { status, tags, unclaimed } of report.results)
    expect(status === 'unsupported' && unclaimed).toBe(tags.includes('range-check'));
  const asked = report.results.filter(({ unclaimed }) => !unclaimed);
  const distinct = new Set(asked.map(({ files, input }) => JSON.stringify([files, input.schema]))).size;
  expect(batches).toHaveLength(Math.ceil(distinct / 128));
  expect(batches.reduce((sum, size) => sum + size)).toBe(distinct);
});

test('an implementation that does not ask is not told', async () => {
  let told = 0;
  const functions = { ...compiling({ onPrepare: () => told++ }), describe: () => ({ name: 'plain' }) };
  await runFuzz(kit, { functions, runs: 3, seed: 1, shrinkTime: 1 });
  expect(told).toBe(0);
});

test('each job is told, and so is each side of a crosscheck', async () => {
  const options = { module: CODEC, runs: 40, seed: 1 };
  const fuzzed = await runFuzz(kit, { ...options, jobs: 2 });
  expect(fuzzed.fuzz).toMatchObject({ runs: 40, failures: 0 });
  const crossed = await runCrosscheck(kit, { ...options, against: { functions: compiling() } });
  expect(crossed.fuzz).toMatchObject({ runs: 40, failures: 0 });
});

test('a restarted module is told again, and preparing does not count against the time-out', async () => {
  const module = moduleWith(`{
    onPrepare() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700); },
    onCase() { if ((globalThis.cases = (globalThis.cases ?? 0) + 1) === 2) process.exit(3); },
  }`);
  const { results } = await runSuite(kit, { module, timeout: 600, tests: ['presence/decode-*null'] });
  expect(results.slice(0, 3).map(({ status }) => status)).toEqual(['pass', 'error', 'pass']);
});

test('a schema that breaks prepare fails only its own cases', async () => {
  const breaks = (text) => text.includes('bigEndian');
  const onPrepare = (texts) => {
    if (texts.some(breaks)) throw new Error('the generator fell over');
  };
  const report = await runSuite(kit, { functions: compiling({ onPrepare }), shard: { index: 1, count: 8 } });
  const asked = report.results.filter(({ unclaimed }) => !unclaimed);
  expect(statusesOf({ results: asked })).toEqual(['error', 'pass']);
  for (const { status, files, input, message } of asked) {
    expect(status === 'error').toBe(breaks(files[input.schema]));
    if (status === 'error') expect(message).toMatch(/^in "prepare", .*the generator fell over/);
  }
});
