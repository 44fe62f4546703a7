// Makes small faults in an installed Python peer, one at a time, and counts those that our cases notice.
// Usage: mutants.js [--sample N] [--seed 1] [--count 2000] [--only TEXT]... [--either] [--audit] [--checkout DIR] TARGET
// --either is quicker: it leaves out the official suite, and tries generated cases only on what our suite misses.
// A fault that is listed as harmless is checked on a few cases; --audit checks it on all.
import { hash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bytesOfText, openSuite } from '@conformkit/core/internal';
import { conformkit, ROOT, SCRATCH } from './conformkit.js';
import { startPeer } from './mutants/peer.js';
import { TARGETS } from './mutants/targets.js';

/** @import { Case } from '@conformkit/core' */
/** @import { Fault } from './mutants/peer.js' */

/**
 * What a fault does to a set of cases, strongest first. `allowed`: an answer changes, and both answers pass.
 * `already wrong`: only answers change that were wrong without the fault.
 */
const EFFECTS = /** @type {const} */ (['noticed', 'warned', 'allowed', 'already wrong', 'same']);
/** @typedef {(typeof EFFECTS)[number]} Effect */
/** @param {(Effect | undefined)[]} effects */
const strongest = (effects) => EFFECTS.find((effect) => effects.includes(effect)) ?? 'same';

const CASES_FOR_HARMLESS = 25;

const { values, positionals } = parseArgs({
  options: {
    sample: { type: 'string', default: 'Infinity' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    only: { type: 'string', multiple: true, default: [''] },
    either: { type: 'boolean', default: false },
    audit: { type: 'boolean', default: false },
    checkout: { type: 'string', default: ROOT },
  },
  allowPositionals: true,
});
const [name = ''] = positionals;
const target = TARGETS[name];
if (!target) {
  console.error(`Name a target: ${Object.keys(TARGETS).join(' or ')}.`);
  process.exit(2);
}

const { ops, slowOps } = target;
const peer = await startPeer(target.driver, target.files);
const { kit: plainKit } = await import(`../../packages/${target.kit}/dist/kit.js`);
const kit = { ...plainKit, reference: async () => peer.asReference([...ops, ...slowOps]) };

/**
 * The request that a case makes, with its files put on disk for good.
 * @param {Case} testCase
 */
function requestOf({ op, input, files }) {
  if (!files) return { op, input };
  const folder = mkdtempSync(join(SCRATCH, 'case-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOfText(text));
  }
  const { file, ...rest } = Object(input);
  return { op, input: { ...rest, file: join(folder, file) } };
}

/**
 * Runs a suite with no fault, to learn which lines each case reaches.
 * @param {string} source
 * @param {string[]} ops
 */
async function open(source, ops) {
  const suite = await openSuite(kit, { suites: [source], ops, onNotice() {} });
  await suite.start();
  const cases = [];
  const reached = new Set();
  for (const testCase of suite.cases) {
    const { status } = (await suite.run(testCase)).result;
    if (status === 'unsupported' || status === 'skip') continue;
    const { number, lines } = await peer.record(requestOf(testCase));
    const isNovel = lines.some((line) => !reached.has(line));
    for (const line of lines) reached.add(line);
    const isSlow = slowOps.includes(testCase.op);
    cases.push({ testCase, passes: status === 'pass', number, ran: new Set(lines), isNovel, isSlow });
  }
  // The driver remembers the last file that it read.
  for (const { testCase } of cases.slice(-1)) await suite.run(testCase);
  cases.sort((a, b) => Number(a.isSlow) - Number(b.isSlow) || Number(b.isNovel) - Number(a.isNovel));
  return { suite, cases };
}

/**
 * A case notices a fault if it passes without it and fails with it. A recommended case only warns.
 * @param {Awaited<ReturnType<typeof open>>} source
 * @param {Fault} fault
 * @param {number} limit The most cases to try.
 * @returns {Promise<Effect>}
 */
async function effectOn({ suite, cases }, fault, limit) {
  const places = fault.lines.map((line) => `${fault.file}:${line}`);
  const left = cases.filter(({ ran }) => places.some((place) => ran.has(place))).slice(0, limit);
  /** @type {Effect[]} */
  const effects = [];
  for (;;) {
    const changed = await peer.firstChanged(left.map(({ number }) => number));
    const found = left.splice(0, left.findIndex(({ number }) => number === changed) + 1).at(-1);
    if (!found) return strongest(effects);
    if (!found.passes) {
      effects.push('already wrong');
      continue;
    }
    const { status } = (await suite.run(found.testCase)).result;
    if (status === 'fail' || status === 'error') return 'noticed';
    effects.push(status === 'warn' ? 'warned' : 'allowed');
  }
}

const checkout = resolve(values.checkout);
const generated = join(SCRATCH, 'generated');
conformkit(
  [target.kit, 'generate', '--count', values.count, '--seed', values.seed, '--out', generated],
  checkout,
);
const sources = new Map([
  ['suite', await open(join(checkout, 'suites', target.kit), [...ops, ...slowOps])],
  ['generated', await open(generated, ops)],
]);
if (!values.either) sources.set('official', await open('official', ops));

/** @param {Fault} fault */
const labelOf = (fault) => `${fault.file} ${fault.function} ${fault.line}:${fault.column} ${fault.change}`;
/** @param {Fault} fault */
const rankOf = (fault) => hash('sha256', `${values.seed} ${labelOf(fault)}`);

/** @type {{ reason: string, faults: string[] }[]} Each fault is the start of a label. */
const harmless = JSON.parse(readFileSync(join(import.meta.dirname, `mutants/harmless-${name}.json`), 'utf8'));
/** @param {Fault} fault */
const isHarmless = (fault) =>
  harmless.some(({ faults }) => faults.some((start) => labelOf(fault).startsWith(start)));

const everyCase = [...sources.values()].flatMap(({ cases }) => cases);
const ran = new Set(everyCase.flatMap(({ ran, isSlow }) => (isSlow ? [] : [...ran])));
/** @param {Fault} fault */
const functionOf = (fault) => `${fault.file} ${fault.function}`;
const called = new Set(
  peer.faults.filter(({ file, lines }) => lines.some((line) => ran.has(`${file}:${line}`))).map(functionOf),
);
const possible = peer.faults.filter(
  (fault) => called.has(functionOf(fault)) && values.only.some((text) => labelOf(fault).includes(text)),
);
const sample = possible
  .map((fault) => ({ fault, rank: rankOf(fault) }))
  .sort((a, b) => a.rank.localeCompare(b.rank))
  .slice(0, Number(values.sample));

/**
 * @param {Fault} fault
 * @param {number} limit
 */
async function effectsOf(fault, limit) {
  /** @type {Record<string, Effect>} */
  const effects = {};
  await peer.select(fault);
  for (const [key, source] of sources) {
    effects[key] = await effectOn(source, fault, limit);
    if (values.either && effects[key] === 'noticed') break;
  }
  await peer.select(undefined);
  return effects;
}

/** @type {Record<string, Effect>[]} */
const observable = [];
for (const { fault } of sample) {
  if (isHarmless(fault)) {
    const effects = await effectsOf(fault, values.audit ? Infinity : CASES_FOR_HARMLESS);
    if (Object.values(effects).every((effect) => effect === 'same')) continue;
  }
  const effects = await effectsOf(fault, Infinity);
  const either = strongest([effects.suite, effects.generated]);
  observable.push({ ...effects, either });
  const summary = Object.entries(effects).map(([key, effect]) => `${key} ${effect}`);
  console.log(`${either === 'noticed' ? 'ok' : 'MISSED'} (${summary.join(', ')})  ${labelOf(fault)}`);
}

const { length } = observable;
console.log(
  `${name}: ${sample.length} of ${possible.length} faults tried; ${sample.length - length} change no answer.`,
);
for (const key of values.either ? ['suite', 'either'] : ['official', 'suite', 'generated', 'either']) {
  /** @param {Effect} effect */
  const count = (effect) => observable.filter((effects) => effects[key] === effect).length;
  const percent = ((100 * count('noticed')) / length).toFixed(1);
  const misses = EFFECTS.slice(1).map((effect) => `${count(effect)} ${effect}`);
  console.log(`  ${key}: ${count('noticed')} of ${length} (${percent}%); missed: ${misses.join(', ')}`);
}
for (const { suite } of sources.values()) await suite.finish();
peer.close();
