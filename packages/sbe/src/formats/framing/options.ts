import type { KitOption } from '@conformkit/core';
import { FRAMINGS } from './framings.js';

export const FRAMING_OPTION: KitOption = {
  flags: '--framing <name>',
  summary: `what surrounds each message: ${FRAMINGS.map(({ name }) => name).join(', ')} (default: none)`,
  commands: ['crosscheck'],
};

export const PORT_OPTION: KitOption = {
  flags: '--port <number>',
  summary: 'in a capture, read only the traffic from or to this port (repeatable)',
  commands: ['crosscheck'],
};
