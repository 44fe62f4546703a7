import { ExerciseError, type Solution } from '../solution.js';

type Beam = { x: number; y: number; angle: number };
type Prism = Beam & { id: number };

/** In the canonical data, a beam passes within 0.002 of a prism that it hits, and over 2 from one that it misses. */
const RADIUS = 0.01;

function nextHit({ x, y, angle }: Beam, prisms: Prism[]): Prism | undefined {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const ahead = (prism: Prism) => (prism.x - x) * cos + (prism.y - y) * sin;
  const aside = (prism: Prism) => Math.abs((prism.y - y) * cos - (prism.x - x) * sin);
  return prisms
    .filter((prism) => ahead(prism) > RADIUS && aside(prism) < RADIUS)
    .sort((a, b) => ahead(a) - ahead(b))[0];
}

/** The reference solution of prism. */
export const solution = {
  findSequence({ start, prisms }: { start: Beam; prisms: Prism[] }) {
    const sequence: number[] = [];
    let beam = start;
    for (let hit = nextHit(beam, prisms); hit; hit = nextHit(beam, prisms)) {
      // A longer path has gone from one prism to another twice, and so repeats.
      if (sequence.push(hit.id) > prisms.length ** 2) throw new ExerciseError('The beam never leaves');
      beam = { x: hit.x, y: hit.y, angle: (beam.angle + hit.angle) % 360 };
    }
    return { sequence };
  },
} satisfies Solution;
