import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runFuzz } from '@conformkit/core';
import { draws } from '@conformkit/core/internal/fuzzing';
import { describe, expect, test } from 'vitest';
import { needsPeer, needsUpstream, PEERS, UPSTREAM } from '../../../tools/testing/harness.ts';
import { TYPES } from '../src/generators/model/type-facts.js';
import { kit } from '../src/kit.js';
import { FURTHER, REPORTED } from './fixtures/bugs.ts';
import { encode, planted } from './fixtures/planted.ts';

const generators = await kit.generators();
/** Raise it to try each planted bug on more seeds. */
const SEEDS = Number(process.env.PURL_SEEDS ?? 1);

/** Generates each case once, so that all the planted bugs can share the cases of a seed. */
const generated = new Map();
function sharedGenerators(seed) {
  return generators.map((generator) => {
    const key = `${seed} ${generator.name}`;
    if (!generated.has(key)) generated.set(key, { values: [] });
    const store = generated.get(key);
    let index = 0;
    const generate = (random) => {
      store.random ??= random;
      store.values[index] ??= generator.cases.generate(store.random);
      return store.values[index++];
    };
    return { ...generator, cases: { generate, shrink: (...args) => generator.cases.shrink(...args) } };
  });
}

async function findings(operations, seed, runs = 2000, isRejection = () => true) {
  const tested = operations ? { ...kit, reference: async () => ({ operations, isRejection }) } : kit;
  const { results } = await runFuzz(
    { ...tested, generators: async () => sharedGenerators(seed) },
    { seed, runs, shrinkTime: Infinity },
  );
  return results.filter(({ finding }) => finding);
}

function casesOf(seed, count) {
  const cases = [];
  for (const { testCase } of draws(generators, seed)) if (cases.push(testCase) === count) break;
  return cases;
}

const symptomsOf = (found) => found.flatMap((result) => [result, ...result.finding.also]);

describe('the cases', () => {
  const cases = casesOf(1, 2000);

  test('are passed by the reference, and by an implementation of the guides', async () => {
    expect(await findings(undefined, 1)).toEqual([]);
    expect(await findings(planted(), 2)).toEqual([]);
  });

  test('require acceptance only of what the strict grammar allows', () => {
    const text = String.raw`(?:[\w.~:-]|%[\dA-Fa-f]{2})+`;
    const pair = String.raw`[a-z][a-z\d._-]*=${text}`;
    const segment = String.raw`(?!\.\.?(?:/|$))${text}`;
    const grammar = new RegExp(
      String.raw`^pkg:[A-Za-z][A-Za-z\d.-]*(?:/${text})+(?:@${text})?(?:\?${pair}(?:&${pair})*)?(?:#${segment}(?:/${segment})*)?$`,
    );
    const required = cases.filter(({ rejects, mayReject }) => !rejects && !mayReject);
    const purls = required.map(({ op, input, expected }) => (op === 'build' ? expected : input));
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
    const symptoms = symptomsOf(await findings(peer, seed, 2000, peer.isRejection));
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
