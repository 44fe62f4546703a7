import type { Solution } from '../solution.js';

type Robot = { position: { x: number; y: number }; direction: string };

const CLOCKWISE = ['north', 'east', 'south', 'west'];

/** The reference solution of robot-simulator. */
export const solution = {
  create: ({ position, direction }: Robot) => ({ position, direction }),
  move({ position, direction, instructions }: Robot & { instructions: string }) {
    let { x, y } = position;
    let heading = CLOCKWISE.indexOf(direction);
    for (const instruction of instructions) {
      if (instruction === 'R') heading = (heading + 1) % 4;
      else if (instruction === 'L') heading = (heading + 3) % 4;
      else if (heading % 2 === 0) y += 1 - heading;
      else x += 2 - heading;
    }
    return { position: { x, y }, direction: CLOCKWISE[heading] };
  },
} satisfies Solution;
