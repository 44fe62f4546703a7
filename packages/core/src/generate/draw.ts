import { hash } from 'node:crypto';
import { Random, type Value } from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { InputError } from '../errors.js';
import type { SuiteCase } from '../model/case.js';
import type { GeneratedCase, Generator } from '../model/generator.js';
import type { Kit } from '../model/kit.js';
import { didYouMean } from '../suggest.js';
import { fingerprintOf } from '../suites/identity.js';

/** A generator that repeats itself this often in a row has nothing new to give. */
const MAX_REPEATS = 500;
/** About one value in this many is drawn from the edges of its range. */
const BIAS = 3;

/** A generated case, with what is needed to shrink it. */
export interface Draw {
  generator: Generator;
  value: Value<GeneratedCase>;
  testCase: SuiteCase;
  traits: readonly string[];
}

export function drawOf(generator: Generator, value: Value<GeneratedCase>): Draw {
  const {
    description,
    op,
    input,
    expected,
    rejects,
    mayReject,
    files,
    level = 'required',
    specRef,
    tags = [],
    traits = [op],
  } = value.value;
  const testCase: SuiteCase = {
    id: '',
    description,
    op,
    input,
    expected,
    rejects,
    mayReject,
    files,
    level,
    specRef,
    tags,
    suite: 'generated',
  };
  testCase.id = `${generator.name}/${fingerprintOf(testCase)}`;
  return { generator, value, testCase, traits: [...new Set(traits)].sort() };
}

/** Each name has its own stream of random numbers for a seed. */
export function randomStream(seed: number, name: string): Random {
  const source = xoroshiro128plus(hash('sha256', `${seed}/${name}`, 'buffer').readInt32BE());
  source.jump();
  return new Random(source);
}

/** The generators that are named, or else those that are for every implementation. */
export async function generatorsOf(kit: Kit, names?: readonly string[]): Promise<readonly Generator[]> {
  return chosenAmong((await kit.generators?.()) ?? [], kit, names);
}

/** The same, for generators that are loaded already. */
export function chosenAmong(
  all: readonly Generator[],
  kit: Kit,
  names?: readonly string[],
): readonly Generator[] {
  if (all.length === 0) throw new InputError(`the ${kit.name} kit has no generators`);
  const known = all.map(({ name }) => name);
  for (const name of names ?? []) {
    if (known.includes(name)) continue;
    throw new InputError(
      `there is no generator ${JSON.stringify(name)}.${didYouMean(name, known) || ` There are: ${known.join(', ')}.`}`,
    );
  }
  return names ? all.filter(({ name }) => names.includes(name)) : all.filter(({ isFor }) => !isFor);
}

/**
 * Distinct cases from each generator in turn, until all have run out or are `dropped`. A generator has its own stream
 * of random numbers, so what it yields for a seed does not depend on the others, unless the cases are `shared`.
 */
export function* draws(
  generators: readonly Generator[],
  seed: number,
  dropped = new Set<Generator>(),
  shared = false,
): Iterable<Draw> {
  const named = new Map<string, Random>();
  function stream(name: string): Random {
    const random = named.get(name) ?? randomStream(seed, `shared/${name}`);
    named.set(name, random);
    return random;
  }
  const seen = new Set<string>();
  const streams = generators.map((generator) => ({ generator, random: randomStream(seed, generator.name) }));
  while (dropped.size < generators.length) {
    for (const { generator, random } of streams) {
      for (let wanted = generator.weight ?? 1, repeats = 0; wanted > 0 && !dropped.has(generator); ) {
        const value = shared ? generator.shared?.(random, { position: seen.size, stream }) : undefined;
        const draw = drawOf(generator, value ?? generator.cases.generate(random, BIAS));
        const fingerprint = fingerprintOf(draw.testCase);
        if (!seen.has(fingerprint)) {
          seen.add(fingerprint);
          wanted--;
          yield draw;
        } else if (++repeats === MAX_REPEATS) dropped.add(generator);
      }
    }
  }
}
