import { inReference } from '../../plant.js';

/**
 * Plants a bug in the reference solution of one exercise, and runs that exercise alone.
 * @param {string} slug
 * @param {...[from: string, to: string]} edits
 */
export const wrongSolution = (slug, ...edits) => ({
  scope: ['--exercise', slug],
  pair: inReference(
    'exercism',
    edits.map(([from, to]) => ({ file: `reference/solutions/${slug}.ts`, from, to })),
  ),
});
