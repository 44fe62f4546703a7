import type { Generator } from '@conformkit/core';
import fc from 'fast-check';
import { DIALECTS, type Dialect } from '../../domain/dialects.js';
import { offersConversions } from '../../judging/converters.js';
import { STYLES } from '../layout.js';
import { methods, stepsUpTo } from '../steps.js';
import { conversionOf } from './case.js';
import { type Name, namesIn } from './names.js';
import { type Draft, PLAIN, SCENES, WORDS } from './source.js';
import { HABITS, type Habit } from './spelling.js';

/** Evenly drawn. Shrinking drops a choice, and never swaps it for another, which might show another bug. */
const oneOf = <T>(choices: readonly T[]): fc.Arbitrary<T> =>
  fc.noBias(fc.noShrink(fc.constantFrom(...choices)));

const someOf = <T>(choices: readonly T[], maxLength: number): fc.Arbitrary<T[]> =>
  choices.length > 0 ? fc.uniqueArray(oneOf(choices), { maxLength }) : fc.constant([]);

/** Few features to a ledger, so that a converter's common bugs leave room for its rare ones. */
function drafts(format: Dialect): fc.Arbitrary<Draft> {
  const scene = fc.record({
    name: fc.option(oneOf(Object.keys(SCENES).filter((name) => SCENES[name]?.formats.includes(format))), {
      nil: PLAIN,
      freq: 20,
    }),
    money: fc.bigInt(1n, 500_000n),
    units: fc.bigInt(1n, 40n),
  });
  const names = Object.entries(namesIn(format)).flatMap(([plain, others]) =>
    others.map((other): [string, Name] => [plain, other]),
  );
  const habits = (Object.keys(HABITS) as Habit[]).filter((habit) =>
    HABITS[habit].some((own) => own === format),
  );
  // For Beancount the standards call a glob an extension.
  const styles = STYLES.filter((style) => format !== 'beancount' || style !== 'include-glob');
  return fc.record({
    scenes: fc.array(scene, { maxLength: WORDS.length }),
    steps: stepsUpTo(5),
    names: someOf(names, 3).map((chosen) => Object.fromEntries(chosen)),
    habits: someOf(habits, 2),
    styles: someOf(styles, 2),
    method: methods,
  });
}

/** One for each direction, also from a format to itself. */
export const conversionGenerators: Generator[] = DIALECTS.flatMap((from) =>
  DIALECTS.map((to) => ({
    name: `${from}-to-${to}`,
    cases: drafts(from).map((draft) => conversionOf(from, to, draft)),
    weight: 4,
    isFor: offersConversions,
  })),
);
