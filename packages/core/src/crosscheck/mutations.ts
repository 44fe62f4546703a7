import { randomStream } from '../generate/draw.js';
import type { Crosscheck, Random, Sample } from '../model/crosscheck.js';
import type { Candidate } from '../search/candidate.js';
import { fingerprintOf } from '../suites/identity.js';
import { candidateOf } from './sample.js';

/** Mutations start from at most this many inputs, chosen evenly from all, so that memory stays flat. */
const POOL_SIZE = 2000;
const MOST_EDITS = 3;
/** After this many tries in a row that give nothing new, there is taken to be nothing. */
const MAX_MISSES = 1000;

function randomOf(seed: number): Random {
  const stream = randomStream(seed, 'mutations');
  const integer = (min: number, max: number): number => stream.nextInt(min, max);
  return { integer, pick: (items) => (items.length > 0 ? items[integer(0, items.length - 1)] : undefined) };
}

/** Derives new inputs from those that it was shown. */
export class Mutator {
  readonly #random: Random;
  readonly #pool: Candidate[] = [];
  #shown = 0;

  constructor(
    private readonly rules: Crosscheck,
    seed: number,
  ) {
    this.#random = randomOf(seed);
  }

  add(candidate: Candidate): void {
    const place = this.#shown < POOL_SIZE ? this.#shown : this.#random.integer(0, this.#shown);
    this.#shown++;
    if (place < POOL_SIZE) this.#pool[place] = candidate;
  }

  /** Distinct mutations, until there are no more. */
  *mutations(): Iterable<Candidate> {
    // An input that no edit applied to is nothing new, whatever its case expects.
    const hashOf = ({ testCase }: Candidate): string =>
      fingerprintOf({ ...testCase, expected: undefined, rejects: undefined, mayReject: undefined });
    const seen = new Set(this.#pool.map(hashOf));
    for (let misses = 0; misses < MAX_MISSES; misses++) {
      const original = this.#random.pick(this.#pool);
      if (!original) return;
      const origin = `a mutation of ${original.origin ?? original.testCase.id}`;
      const candidate = candidateOf(this.rules, 'mutation', { ...this.#edited(original.testCase), origin });
      const hash = hashOf(candidate);
      if (seen.has(hash)) continue;
      seen.add(hash);
      misses = 0;
      yield candidate;
    }
  }

  #edited({ op, input, files, expected }: Sample): Sample {
    let sample: Sample = { op, input, files, expected };
    for (let edits = this.#random.integer(1, MOST_EDITS); edits > 0; edits--)
      sample = this.rules.mutate?.(sample, this.#random) ?? sample;
    return sample;
  }
}
