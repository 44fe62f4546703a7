import type { GeneratedCase } from '@conformkit/core';
import { Arbitrary, type Random, Stream, Value } from 'fast-check';
import { caseOf } from '../cases/case-of.js';
import type { CasePlan } from '../cases/plan.js';
import { textsOf } from '../model/purl.js';
import { simplestText } from '../model/type-facts.js';
import { validityOf } from '../model/validity.js';
import { inTurn } from './in-turn.js';
import { shrinkCandidates } from './shrink.js';

/** One thing to test, such as a `+` at the end of a version. The other details are random. */
export type Scenario = (random: Random) => CasePlan | undefined;

/** A scenario is skipped if this many tries give no case whose outcome the standard decides. */
const TRIES = 12;

/** Measures of a case, the most important first. Each shrink step must lower them, so shrinking always ends. */
function complexityOf({ traits = [], input }: GeneratedCase, { op, purl, mutations }: CasePlan): number[] {
  const text = JSON.stringify(input);
  const unusual = textsOf(purl).filter(([component, held]) => held !== simplestText(purl.type, component));
  // A PURL that must be accepted is better evidence than a shorter one that may be refused.
  const doubt = validityOf(op, purl) === 'valid' ? 0 : 1;
  return [
    traits.length,
    mutations.length,
    doubt,
    text.length,
    unusual.length,
    text.replaceAll('a', '').length,
  ];
}

function isLess(a: number[], b: number[]): boolean {
  for (const [index, size] of a.entries()) {
    const other = b[index] ?? 0;
    if (size !== other) return size < other;
  }
  return false;
}

/** Uses every scenario once before it repeats any. */
export class ScenarioArbitrary extends Arbitrary<GeneratedCase> {
  readonly #nextScenario: (random: Random) => Scenario;

  constructor(scenarios: readonly Scenario[]) {
    super();
    this.#nextScenario = inTurn(scenarios);
  }

  generate(random: Random): Value<GeneratedCase> {
    for (;;) {
      const scenario = this.#nextScenario(random);
      for (let tries = 0; tries < TRIES; tries++) {
        const plan = scenario(random);
        const generated = plan && caseOf(plan);
        if (generated) return new Value(generated, plan);
      }
    }
  }

  canShrinkWithoutContext(_value: unknown): _value is GeneratedCase {
    return false;
  }

  shrink(value: GeneratedCase, context: unknown): Stream<Value<GeneratedCase>> {
    const limit = complexityOf(value, context as CasePlan);
    function* smaller(): IterableIterator<Value<GeneratedCase>> {
      for (const plan of shrinkCandidates(context as CasePlan)) {
        const generated = caseOf(plan);
        if (generated && isLess(complexityOf(generated, plan), limit)) yield new Value(generated, plan);
      }
    }
    return new Stream(smaller());
  }
}
