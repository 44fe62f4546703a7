import { type Generator, jsonEqual } from '@conformkit/core';
import type { Choices } from './choices/choices.js';
import { chosen } from './choices/chosen.js';
import { invalidCase } from './invalid.js';
import { type PooledSchema, poolOf } from './pool.js';
import type { RandomCase } from './random-message.js';
import { respondCase } from './respond.js';
import { drawSchema, type RandomSchema } from './schema/random-schema.js';
import { decodeCase, encodeCase, versionsCase } from './valid.js';

/** The schema is drawn first and on its own. A case only picks one of its versions and messages, and the values. */
function casesOf(
  drawCase: (schema: RandomSchema, choices: Choices) => RandomCase,
  options: Parameters<typeof drawSchema>[1] = {},
): Pick<Generator, 'cases' | 'shared'> {
  const cases = chosen((choices) => drawCase(drawSchema(choices, options), choices));
  return {
    cases,
    shared(random, sharing) {
      const pool = poolOf(sharing).filter(
        ({ isEncodeOnly }) => options.mayReorderDimensions || !isEncodeOnly,
      );
      for (;;) {
        const { recording, files } = pool[random.nextInt(0, pool.length - 1)] as PooledSchema;
        const value = cases.generateWith(random, recording);
        // A case with two versions picks the reader's itself, and the pool holds only one.
        if (jsonEqual(value.value.files, files)) return value;
      }
    },
  };
}

export const generators: Generator[] = [
  // sbe-tool's run-time decoder takes a group's dimensions by position, so only an encoder meets another order.
  { name: 'encode', weight: 5, ...casesOf(encodeCase, { mayReorderDimensions: true }) },
  { name: 'decode', weight: 3, ...casesOf(decodeCase) },
  { name: 'versions', weight: 4, ...casesOf(versionsCase) },
  { name: 'respond', ...casesOf(respondCase) },
  { name: 'invalid', weight: 3, ...casesOf(invalidCase) },
];
