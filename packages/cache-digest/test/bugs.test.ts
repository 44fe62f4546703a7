import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, needsPeer, PEERS } from '../../../tools/testing/harness.ts';

const kit = conformkit('cache-digest');
const MODULE = ['--module', join(import.meta.dirname, 'fixtures/planted.js')];
const planted = (args, bugs) => kit.json([...args, ...MODULE], { env: { PLANTED_BUGS: bugs.join() } });
const findingsIn = ({ report }) => report.results.filter(({ finding }) => finding);
const causesIn = (outcome) =>
  findingsIn(outcome)
    .map(({ op, finding }) => [op, ...finding.traits].join(' '))
    .sort();

/** Each bug, with a case of the suite that shows it and the cause that `fuzz` should name. */
const BUGS = {
  'escapes-marks': ['uri/asterisk', 'encode uri-mark'],
  'narrow-keys': ['pbits/30', 'encode several-uris wide-key'],
  'escapes-twice': ['uri/escape', 'encode uri-escape'],
  lowercases: ['uri/upper-case-path', 'encode uri-upper-case'],
  'drops-weak': ['validators/weak', 'encode validators weak-etag'],
  'appends-null': ['validators/null', 'encode missing-etag validators'],
  'rounds-up': ['count/5', 'encode count-rounds-down several-uris'],
  'codes-collisions': ['coding/collision-pbits-7', 'encode collision several-uris'],
  'pads-aligned': ['coding/padding-0', 'encode byte-aligned'],
  'wraps-keys': ['decode/wide-gap', 'decode wide-key'],
  'queries-without-etag': ['contains/etag', 'contains validators'],
  'flags-by-case': ['header/parse-upper-case-flag', 'parseHeader flags upper-case-flag'],
  'plain-base64': ['header/format-url-alphabet', 'formatHeader base64url-marks'],
  'loses-stale': ['frame/encode-stale', 'encodeFrame flag-stale flags'],
  'reads-reserved-bit': ['frame/decode-reserved-bit', 'decodeFrame reserved-bit'],
  'sorts-as-text': ['coding/order-numeric', 'encode several-uris'],
  'pads-with-ones': ['coding/padding-3', 'encode'],
};

test('a sound implementation with spellings of its own is accused of nothing', async () => {
  const { report } = await planted(['run', '--strict'], []);
  expect(report.summary.pass).toBe(report.summary.total);
  const fuzzed = await planted(['fuzz', '--seed', '1', '--runs', '4000'], []);
  expect([fuzzed.code, fuzzed.report.summary.pass]).toEqual([0, 4000]);
});

test.for(Object.entries(BUGS))(
  'the suite and fuzz each catch a module that %s',
  async ([bug, [id, cause]]) => {
    const [run, fuzzed] = await Promise.all([
      planted(['run', '--test', id], [bug]),
      planted(['fuzz', '--seed', '1', '--runs', '600'], [bug]),
    ]);
    expect(run.report.summary).toMatchObject({ total: 1, fail: 1 });
    expect(causesIn(fuzzed)).toEqual([cause]);
  },
);

test.for([
  [Object.keys(BUGS).filter((bug) => !/^(pads|rounds|sorts)-/.test(bug))],
  [['escapes-marks', 'narrow-keys', 'pads-with-ones', 'sorts-as-text']],
])('bugs in one module are one finding each (%#)', async ([bugs]) => {
  const fuzzed = await planted(['fuzz', '--seed', '2'], bugs);
  expect(causesIn(fuzzed)).toEqual(bugs.map((bug) => BUGS[bug][1]).sort());
});

test.for([1, 2])(
  'fuzz finds each fault of cache-digest-immutable apart, from seed %i',
  async (seed, context) => {
    needsPeer(context, 'node_modules/cache-digest-immutable');
    const module = join(PEERS, 'cache-digest/cache-digest-immutable.mjs');
    const fuzzed = await kit.json(['fuzz', '--module', module, '--seed', String(seed), '--runs', '600']);
    expect(causesIn(fuzzed)).toEqual(['encode pbits-31', 'encode several-uris wide-key', 'encode uri-mark']);
    expect(
      findingsIn(fuzzed)
        .map(({ input }) => input.uris.length)
        .sort(),
    ).toEqual([1, 1, 4]);
  },
);
