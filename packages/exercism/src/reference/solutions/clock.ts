import type { Solution } from '../solution.js';

type Time = { hour: number; minute: number };
const DAY = 24 * 60;

function show({ hour, minute }: Time, later = 0): string {
  const minutes = (((hour * 60 + minute + later) % DAY) + DAY) % DAY;
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** The reference solution to clock. */
export const solution = {
  create: (time: Time) => show(time),
  add: (input: Time & { value: number }) => show(input, input.value),
  subtract: (input: Time & { value: number }) => show(input, -input.value),
  equal: ({ clock1, clock2 }: { clock1: Time; clock2: Time }) => show(clock1) === show(clock2),
} satisfies Solution;
