import type { Random } from 'fast-check';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import { OPS, type Op, type Purl, type TextComponent, withText } from '../model/purl.js';
import { validityOf } from '../model/validity.js';

/** A roundtrip runs the code of both, so it needs fewer cases of its own. */
export const PARSE_AND_BUILD = ['parse', 'build'] as const;

/** For each operation, a scenario whose input is canonical. */
export function canonical(make: (random: Random, op: Op) => Purl, ops: readonly Op[] = OPS): Scenario[] {
  return ops.map((op) => (random) => ({ op, purl: make(random, op), mutations: [] }));
}

/** Gives each component its text, unless the standard would then not decide the outcome. */
export function filled(
  op: Op,
  purl: Purl,
  components: readonly TextComponent[],
  textFor: (component: TextComponent) => string,
): Purl {
  return components.reduce((before, component) => {
    const after = withText(before, component, textFor(component));
    return validityOf(op, after) === 'undecided' ? before : after;
  }, purl);
}
