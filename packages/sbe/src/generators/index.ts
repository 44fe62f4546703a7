import type { Generator } from '@conformkit/core';
import type { Choices } from './choices/choices.js';
import { chosen } from './choices/chosen.js';
import { invalidCase } from './invalid.js';
import type { RandomCase } from './random-message.js';
import { respondCase } from './respond.js';
import { drawSchema, type RandomSchema } from './schema/random-schema.js';
import { decodeCase, encodeCase, versionsCase } from './valid.js';

/** The schema is drawn first and on its own. A case only picks one of its versions and messages, and the values. */
const casesOf = (
  drawCase: (schema: RandomSchema, choices: Choices) => RandomCase,
  options?: Parameters<typeof drawSchema>[1],
) => chosen((choices) => drawCase(drawSchema(choices, options), choices));

export const generators: Generator[] = [
  // sbe-tool's run-time decoder takes a group's dimensions by position, so only an encoder meets another order.
  { name: 'encode', weight: 5, cases: casesOf(encodeCase, { mayReorderDimensions: true }) },
  { name: 'decode', weight: 3, cases: casesOf(decodeCase) },
  { name: 'versions', weight: 4, cases: casesOf(versionsCase) },
  { name: 'respond', cases: casesOf(respondCase) },
  { name: 'invalid', weight: 3, cases: casesOf(invalidCase) },
];
