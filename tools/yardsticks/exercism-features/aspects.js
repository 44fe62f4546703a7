// The terms in which the features of the exercises are written. They are read from a case's input, not from its traits.

/** @import { FeatureList } from '../pairs.js' */

/**
 * A generated case with its input's keys at the top.
 * @typedef {Record<string, any>} Facts
 */

/**
 * Features of which a case has at most one: the first whose test holds.
 * @typedef {Record<string, (facts: Facts) => unknown>} Aspect
 */

/**
 * @param {string} key
 * @param {string} values Separated by commas.
 * @returns {Aspect}
 */
export const is = (key, values) =>
  Object.fromEntries(
    values
      .split(',')
      .map((value) => [`${key} ${value}`, (/** @type {Facts} */ facts) => String(facts[key]) === value]),
  );

/** @param {string} properties */
export const op = (properties) => is('op', properties);

/**
 * The length of a list or text: short, and at least `long`.
 * @param {string} key
 * @returns {Aspect}
 */
export const size = (key, long = 256) => ({
  [`short ${key}`]: (facts) => facts[key]?.length < 9,
  [`long ${key}`]: (facts) => facts[key]?.length >= long,
});

/**
 * One aspect for each pattern that a text may match.
 * @param {string} key
 * @param {Record<string, RegExp>} patterns
 * @returns {Aspect[]}
 */
export const has = (key, patterns) =>
  Object.entries(patterns).map(([name, pattern]) => ({
    [name]: (facts) => pattern.test(String(facts[key] ?? '')),
  }));

/**
 * @param {string} key
 * @returns {Aspect}
 */
export const width = (key) => ({
  [`${key} past 32 bits`]: (facts) => Math.abs(Number(facts[key])) >= 2 ** 32,
  [`${key} past 16 bits`]: (facts) => Math.abs(Number(facts[key])) >= 2 ** 16,
  [`${key} below 256`]: (facts) => Math.abs(Number(facts[key])) < 256,
});

/** @type {Aspect} */
export const outcome = { refused: (facts) => facts.rejects, answered: () => true };
export const verdict = is('expected', 'true,false');

/**
 * @param {string} slug
 * @param {Aspect[]} aspects
 * @param {string[]} impossible Pairs that no case can have, as `a + b`. Either side may list several, as `a|b`.
 * @returns {FeatureList}
 */
export function exercise(slug, aspects, ...impossible) {
  const apart = impossible.map((pair) => pair.split(' + ').map((side) => side.split('|')));
  return {
    kit: 'exercism',
    part: slug,
    generators: [slug],
    features: aspects.flatMap(Object.keys),
    featuresOf({ op: name, input, expected, rejects, files }) {
      const facts = {
        ...Object(input),
        op: name.split('/')[1],
        expected,
        rejects,
        contents: Object.values(files ?? {}).join(''),
      };
      return aspects.flatMap(
        (aspect) => Object.keys(aspect).find((feature) => aspect[feature]?.(facts)) ?? [],
      );
    },
    excludes: (a, b) =>
      aspects.some((aspect) => a in aspect && b in aspect) ||
      apart.some(([left, right]) => left?.includes(a) && right?.includes(b)),
  };
}
