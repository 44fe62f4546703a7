// Makes small faults in an installed Python peer, one at a time, and counts those that our cases notice.
// Usage: mutants.js [--sample N] [--seed 1] [--count 2000] [--only TEXT] [--checkout DIR] TARGET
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

const { values, positionals } = parseArgs({
  options: {
    sample: { type: 'string', default: 'Infinity' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    only: { type: 'string', default: '' },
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

const peer = await startPeer(target.driver, target.files);
const { kit: plainKit } = await import(`../../packages/${target.kit}/dist/kit.js`);
const kit = { ...plainKit, reference: async () => peer.asReference(target.ops) };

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
 */
async function open(source) {
  const suite = await openSuite(kit, { suites: [source], ops: target?.ops, onNotice() {} });
  await suite.start();
  const cases = [];
  for (const testCase of suite.cases) {
    const { status } = (await suite.run(testCase)).result;
    if (status === 'unsupported' || status === 'skip') continue;
    const { number, lines } = await peer.record(requestOf(testCase));
    cases.push({ testCase, passes: status === 'pass', number, ran: new Set(lines) });
  }
  // The driver remembers the last file that it read.
  for (const { testCase } of cases.slice(-1)) await suite.run(testCase);
  return { suite, cases };
}

/**
 * A case notices a fault if it passes without it and fails with it. A warning does not count.
 * @param {Awaited<ReturnType<typeof open>>} source
 * @param {Fault} fault
 * @returns {Promise<'noticed' | 'changed' | 'same'>}
 */
async function effectOn({ suite, cases }, fault) {
  const places = fault.lines.map((line) => `${fault.file}:${line}`);
  const left = cases.filter(({ ran }) => places.some((place) => ran.has(place)));
  for (let isChanged = false; ; isChanged = true) {
    const changed = await peer.firstChanged(left.map(({ number }) => number));
    const found = left.splice(0, left.findIndex(({ number }) => number === changed) + 1).at(-1);
    if (!found) return isChanged ? 'changed' : 'same';
    if (found.passes && ['fail', 'error'].includes((await suite.run(found.testCase)).result.status))
      return 'noticed';
  }
}

const checkout = resolve(values.checkout);
const generated = join(SCRATCH, 'generated');
conformkit(
  [target.kit, 'generate', '--count', values.count, '--seed', values.seed, '--out', generated],
  checkout,
);
const sources = {
  official: await open('official'),
  suite: await open(join(checkout, 'suites', target.kit)),
  generated: await open(generated),
};

/** @param {Fault} fault */
const labelOf = (fault) => `${fault.file} ${fault.function} ${fault.line}:${fault.column} ${fault.change}`;
/** @param {Fault} fault */
const rankOf = (fault) => hash('sha256', `${values.seed} ${labelOf(fault)}`);

/** @type {{ reason: string, faults: string[] }[]} Each fault is the start of a label. */
const harmless = JSON.parse(readFileSync(join(import.meta.dirname, `mutants/harmless-${name}.json`), 'utf8'));
/** @param {Fault} fault */
const isHarmless = (fault) =>
  harmless.some(({ faults }) => faults.some((start) => labelOf(fault).startsWith(start)));

const ran = new Set(Object.values(sources).flatMap(({ cases }) => cases.flatMap(({ ran }) => [...ran])));
/** @param {Fault} fault */
const functionOf = (fault) => `${fault.file} ${fault.function}`;
const called = new Set(
  peer.faults.filter(({ file, lines }) => lines.some((line) => ran.has(`${file}:${line}`))).map(functionOf),
);
const possible = peer.faults.filter(
  (fault) => called.has(functionOf(fault)) && labelOf(fault).includes(values.only),
);
const sample = new Set(
  possible.toSorted((a, b) => rankOf(a).localeCompare(rankOf(b))).slice(0, Number(values.sample)),
);

const total = { official: 0, suite: 0, generated: 0, either: 0, harmless: 0 };
for (const fault of possible.filter((fault) => sample.has(fault))) {
  await peer.select(fault);
  const official = await effectOn(sources.official, fault);
  const suite = await effectOn(sources.suite, fault);
  const generated = await effectOn(sources.generated, fault);
  await peer.select(undefined);
  total.official += Number(official === 'noticed');
  total.suite += Number(suite === 'noticed');
  total.generated += Number(generated === 'noticed');
  const effects = [official, suite, generated];
  if (suite === 'noticed' || generated === 'noticed') {
    total.either++;
    if (suite !== generated)
      console.log(`only ${suite === 'noticed' ? 'suite' : 'generated'}  ${labelOf(fault)}`);
  } else if (effects.some((effect) => effect !== 'same'))
    console.log(`MISSED, changes an answer  ${labelOf(fault)}`);
  else if (isHarmless(fault)) total.harmless++;
  else console.log(`MISSED  ${labelOf(fault)}`);
}

const observable = sample.size - total.harmless;
console.log(
  `${name}: ${sample.size} of ${possible.length} faults tried; ${total.harmless} change no answer.`,
);
for (const key of /** @type {const} */ (['official', 'suite', 'generated', 'either']))
  console.log(`  ${key}: ${total[key]} of ${observable} (${((100 * total[key]) / observable).toFixed(1)}%)`);
for (const { suite } of Object.values(sources)) await suite.finish();
peer.close();
