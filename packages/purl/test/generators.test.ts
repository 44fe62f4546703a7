import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runFuzz } from '@conformkit/core';
import { draws } from '@conformkit/core/internal/fuzzing';
import { describe, expect, test } from 'vitest';
import { needsPeer, needsUpstream, PEERS, UPSTREAM } from '../../../tools/testing/harness.ts';
import { ROUNDS } from '../src/generators/index.js';
import { TYPES } from '../src/generators/model/type-facts.js';
import { kit } from '../src/kit.js';
import { FURTHER, REPORTED } from './fixtures/bugs.ts';
import { encode, planted } from './fixtures/planted.ts';

const generators = await kit.generators();
/** Raise it to try each planted bug on more seeds. */
const SEEDS = Number(process.env.PURL_SEEDS ?? 1);

function drawsOf(seed, count) {
  const drawn = [];
  for (const draw of draws(generators, seed)) if (drawn.push(draw) === count) break;
  return drawn;
}

const casesOf = (seed, count) => drawsOf(seed, count).map(({ testCase }) => testCase);

/** The cases of a default run are drawn once for each seed, and shared by all the planted bugs. */
const runs = new Map();
function defaultRun(seed) {
  if (!runs.has(seed)) runs.set(seed, drawsOf(seed, 2000));
  return runs.get(seed);
}

function passes(operations, isRejection, testCase) {
  const { op, input, rejects, mayReject } = testCase;
  try {
    const output = operations[op](input);
    return !rejects && !kit.operations[op].compare(output, testCase);
  } catch (error) {
    return isRejection(error) && Boolean(rejects || mayReject);
  }
}

/** What a default run finds. A case that passes adds nothing to the findings, so `fuzz` gets only the others. */
async function findings(operations, seed, isRejection = () => true) {
  const failing = defaultRun(seed).filter(({ testCase }) => !passes(operations, isRejection, testCase));
  if (failing.length === 0) return [];
  let index = 0;
  const cases = {
    generate: () => failing[index++ % failing.length].value,
    shrink: (...args) => generators[0].cases.shrink(...args),
  };
  const { results } = await runFuzz(
    {
      ...kit,
      reference: async () => ({ operations, isRejection }),
      generators: async () => [{ name: 'failing', cases }],
    },
    { seed, runs: failing.length, shrinkTime: Infinity },
  );
  return results.filter(({ finding }) => finding);
}

const symptomsOf = (found) => found.flatMap((result) => [result, ...result.finding.also]);

/** Slashes after the scheme, in a qualifier value and around the subpath, and a plus in the subpath. */
const withoutOfficialLiberties = (purl) =>
  purl
    .replace(/^pkg:\/{1,3}/, 'pkg:')
    .replace(/\?[^#]*/, (query) => query.replaceAll('/', '%2F'))
    .replace(/#\/(.*)\/$/, '#$1')
    .replace(/#.*/, (subpath) => subpath.replaceAll('+', '%2B'));

describe('the cases', () => {
  const cases = defaultRun(1).map(({ testCase }) => testCase);

  test('are passed by the reference, and by an implementation of the guides', async () => {
    const { operations, isRejection } = await kit.reference();
    expect(await findings(operations, 1, isRejection)).toEqual([]);
    expect(await findings(planted(), 2)).toEqual([]);
  });

  test('require acceptance only of what the strict grammar or a required official case allows', () => {
    const text = String.raw`(?:[\w.~:-]|%[\dA-Fa-f]{2})+`;
    const pair = String.raw`[a-z][a-z\d._-]*=${text}`;
    const segment = String.raw`(?!\.\.?(?:/|$))${text}`;
    const grammar = new RegExp(
      String.raw`^pkg:[A-Za-z][A-Za-z\d.-]*(?:/${text})+(?:@${text})?(?:\?${pair}(?:&${pair})*)?(?:#${segment}(?:/${segment})*)?$`,
    );
    const required = cases.filter(({ rejects, mayReject }) => !rejects && !mayReject);
    const purls = required.map(({ op, input, expected }) => {
      if (op === 'parse') return withoutOfficialLiberties(input);
      return op === 'build' ? expected : input;
    });
    expect(purls.length).toBeGreaterThan(900);
    expect(purls.filter((purl) => !grammar.test(purl))).toEqual([]);
  });

  test('put each kind of flaw into each type', () => {
    const flawed = cases.filter(({ id, op }) => id.startsWith('flaws/') && op === 'parse');
    const pairs = new Set(flawed.map(({ tags, rejects }) => `${tags.at(-2)} ${rejects}`));
    for (const type of TYPES) {
      for (const flaw of ['a scheme', 'a qualifier key', 'one qualifier key', 'a malformed', 'escapes that'])
        expect(
          [...pairs].some((pair) => pair.startsWith(`type:${type} ${flaw}`)),
          `${type}: ${flaw}`,
        ).toBe(true);
    }
  });

  test('have room for every scenario in a default run', () => {
    const round = generators.reduce((sum, { weight }) => sum + weight, 0);
    expect(round * ROUNDS).toBeLessThanOrEqual(cases.length);
  });

  test('depend on the seed alone', () => {
    expect(casesOf(1, 500)).toEqual(cases.slice(0, 500));
    expect(casesOf(2, 500)).not.toEqual(cases.slice(0, 500));
  });

  test('put each type of the official suite to each operation', (context) => {
    needsUpstream(context);
    const files = readdirSync(join(UPSTREAM, 'purl-spec/tests/types'));
    const types = files.map((file) => file.replace('-test.json', ''));
    expect(types).toHaveLength(42);
    for (const type of types) {
      const valid = cases.filter(({ tags, rejects }) => !rejects && tags.includes(`type:${type}`));
      expect(new Set(valid.map(({ op }) => op)).size, type).toBe(3);
    }
  });
});

describe('a planted bug is one small finding, or two', () => {
  const bugs = Object.entries({ ...REPORTED, ...FURTHER }).map(([name, bug]) => ({ name, bug }));
  test.each(bugs)('$name', { timeout: 60_000 * SEEDS }, async ({ bug }) => {
    for (let round = 0; round < SEEDS; round++) {
      const found = await findings(planted(bug), 1 + round);
      const inputs = found.map(({ input }) => JSON.stringify(input));
      expect([1, 2], inputs.join(' ')).toContain(found.length);
      expect(inputs.filter((input) => input.length > 70)).toEqual([]);
    }
  });
});

test.each([255, 65_535])('a limit of %i characters is one finding, of that size', async (limit) => {
  const decode = (text, component) =>
    decodeURIComponent(text).slice(0, component === 'version' ? limit : undefined);
  const found = await findings(planted({ decode: (text, at) => decode(text, at).toWellFormed() }), 1);
  expect(found.map(({ input }) => input)).toEqual([`pkg:generic/a@${'a'.repeat(limit + 1)}`]);
});

test('a common bug does not hide a rare one that fails alike', async () => {
  const both = (text) => encode(text).replaceAll('%20', '+').replaceAll('%EF%AC%81', 'fi');
  const found = await findings(planted({ encode: both }), 1);
  expect(found.map(({ input }) => input).sort()).toEqual([
    expect.stringMatching(/^pkg:generic\/%EF%AC%81(\/a)?$/),
    'pkg:generic/a%20a',
  ]);
});

test('a default run finds that packageurl-js rejects "%25" in a qualifier value and crashes on a Go version', async (context) => {
  needsPeer(context, 'node_modules/packageurl-js');
  const peer = await import(join(PEERS, 'purl/packageurl-js.mjs'));
  for (let seed = 1; seed <= 2; seed++) {
    const symptoms = symptomsOf(await findings(peer, seed, peer.isRejection));
    expect(symptoms.filter(({ fault }) => fault === 'crash').map(({ input }) => input)).toContainEqual(
      expect.stringMatching(/^pkg:golang.*@v/),
    );
    const rejected = symptoms.filter(({ rejection }) => rejection);
    expect(
      rejected.map(({ input }) => input),
      `seed ${seed}`,
    ).toContain('pkg:generic/a?a=%25');
  }
});
