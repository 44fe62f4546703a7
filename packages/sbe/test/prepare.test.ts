import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCrosscheck, runFuzz, runSuite } from '@conformkit/core';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.js';
import { randomStream } from '../../core/src/generate/draw.js';
import { kit } from '../dist/kit.js';
import { poolOf } from '../src/generators/pool.js';
import { compiling } from './compiling-codec.mjs';

const CODEC = join(import.meta.dirname, 'compiling-codec.mjs');

const ONE_FIELD = `<messageSchema id="1" version="0"><types><composite name="messageHeader">
${['blockLength', 'templateId', 'schemaId', 'version'].map((name) => `<type name="${name}" primitiveType="uint16"/>`).join('')}
</composite></types><message name="M" id="1"><field name="A" id="1" type="int64"/></message></messageSchema>`;

/** A module with the given settings of `compiling`. */
function moduleWith(settings) {
  const source = `import { compiling } from '${pathToFileURL(CODEC)}'; export default compiling(${settings});`;
  return join(folder({ 'codec.mjs': source }), 'codec.mjs');
}

const membersOf = ({ files }) => files['schema.xml'].match(/<(field|group|data) /g) ?? [];
const findingsOf = ({ results }) => results.filter(({ finding }) => finding);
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
  const options = { module: CODEC, runs: 16, seed: 1 };
  const fuzzed = await runFuzz(kit, { ...options, jobs: 2 });
  expect(fuzzed.fuzz).toMatchObject({ runs: 16, failures: 0 });
  const crossed = await runCrosscheck(kit, { ...options, against: { functions: compiling() } });
  expect(crossed.fuzz).toMatchObject({ runs: 16, failures: 0 });
});

test('a restarted module is told again', async () => {
  const module = moduleWith(`{
    onCase() { if ((globalThis.cases = (globalThis.cases ?? 0) + 1) === 2) process.exit(3); },
  }`);
  const { results } = await runSuite(kit, { module, tests: ['presence/decode-*null'] });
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

test('a pool has 100 schemas, and a long run moves on to another', () => {
  const streams = { 'pool 0': randomStream(1, 'a'), 'pool 1': randomStream(1, 'b') };
  const stream = (name) => streams[name];
  const schemasAt = (position) => poolOf({ position, stream }).map(({ files }) => files['schema.xml']);
  const pool = schemasAt(0);
  expect(new Set(pool).size).toBe(100);
  // Three in four state their byte order.
  expect(pool.filter((text) => text.includes('byteOrder=')).length).toBe(75);
  expect(schemasAt(2000)).toEqual(pool);
  expect(schemasAt(2400).filter((text) => pool.includes(text))).toEqual([]);
});

test('code that does not compile is one finding, and shrinks to a tiny schema', async () => {
  const batches = [];
  const functions = compiling({
    compiles: (text) => !/<set [^>]*encodingType="uint64"/.test(text),
    onPrepare: (texts) => batches.push(texts.length),
  });
  const report = await runFuzz(kit, {
    functions,
    runs: 30,
    generators: ['encode', 'decode'],
    seed: 1,
    shrinkTime: Infinity,
  });
  const findings = findingsOf(report);
  expect(findings).toHaveLength(1);
  expect(findings[0].finding.count).toBe(report.fuzz.failures);
  expect(membersOf(findings[0])).toHaveLength(1);
  // It is shrunk once, although both operations fail.
  expect(findings[0].finding.also).toEqual([]);
  expect(batches.length).toBeLessThan(75);
});

test('a wrong answer on a pooled schema shrinks to a tiny one', async () => {
  let compiles = 0;
  const functions = compiling({
    onPrepare: () => compiles++,
    onCase: (op, text, output) => (op === 'encode' && text.includes('bigEndian') ? `${output}00` : output),
  });
  const report = await runFuzz(kit, {
    functions,
    runs: 10,
    generators: ['encode'],
    seed: 1,
    shrinkTime: Infinity,
  });
  expect(findingsOf(report).map((finding) => membersOf(finding).length)).toEqual([0]);
  expect(compiles).toBeLessThan(30);
});

test('a schema that does not compile is one finding even if there is no time to shrink', async () => {
  const announced = [];
  const functions = compiling({ compiles: () => false, onPrepare: (texts) => announced.push(...texts) });
  const schema = join(folder({ 'one.xml': ONE_FIELD }), 'one.xml');
  const report = await runFuzz(kit, {
    functions,
    kitOptions: { schema: [schema] },
    runs: 20,
    shrinkTime: 0.001,
  });
  expect(announced).toEqual([ONE_FIELD]);
  expect(findingsOf(report).map(({ finding }) => [finding.count, finding.also])).toEqual([[20, []]]);
});
