import fc from 'fast-check';
import type { Draft } from '../draft.js';

const part = fc.integer({ min: -12, max: 12 }).map((halves) => halves / 2);

/** Generated cases of complex-numbers. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(part, part, part, part, fc.nat(8))
  .map(([a, b, c, d, pick]): Draft => {
    const [z, w, sum] = [
      [a, b],
      [c, d],
      [a + c, b + d],
    ];
    // Adding zero turns -0 into 0.
    const product = [a * c - b * d + 0, a * d + b * c + 0];
    const choices: Draft[] = [
      { property: 'real', input: { z }, expected: a },
      { property: 'imaginary', input: { z }, expected: b },
      { property: 'conjugate', input: { z }, expected: [a, 0 - b] },
      { property: 'abs', input: { z: [a * a - b * b, 2 * a * b + 0] }, expected: a * a + b * b },
      {
        property: 'exp',
        input: { z: [Math.log(Math.hypot(a, b || 1)), Math.atan2(b || 1, a)] },
        expected: [a, b || 1],
      },
      { property: 'add', input: { z1: z, z2: w }, expected: sum },
      { property: 'sub', input: { z1: sum, z2: w }, expected: z },
      { property: 'mul', input: { z1: z, z2: w }, expected: product },
    ];
    if (c !== 0 || d !== 0) choices.push({ property: 'div', input: { z1: product, z2: w }, expected: z });
    return choices[pick % choices.length] as Draft;
  });
