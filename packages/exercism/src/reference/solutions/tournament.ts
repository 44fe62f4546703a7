import type { Solution } from '../solution.js';

type Tally = { win: number; draw: number; loss: number };

const OPPOSITE = { win: 'loss', draw: 'draw', loss: 'win' } as const;
const pointsOf = ({ win, draw }: Tally) => 3 * win + draw;
const line = (team: string, cells: (string | number)[]) =>
  [team.padEnd(30), ...cells.map((cell) => String(cell).padStart(2))].join(' | ');

/** The reference solution of tournament. */
export const solution = {
  tally({ rows }: { rows: string[] }) {
    const teams = new Map<string, Tally>();
    const record = (team: string, result: keyof Tally) => {
      const tally = teams.get(team) ?? { win: 0, draw: 0, loss: 0 };
      tally[result]++;
      teams.set(team, tally);
    };
    for (const row of rows) {
      const [home, away, result] = row.split(';') as [string, string, keyof Tally];
      record(home, result);
      record(away, OPPOSITE[result]);
    }
    const table = [...teams]
      .sort(([a, ofA], [b, ofB]) => pointsOf(ofB) - pointsOf(ofA) || (a < b ? -1 : 1))
      .map(([team, tally]) => {
        const { win, draw, loss } = tally;
        return line(team, [win + draw + loss, win, draw, loss, pointsOf(tally)]);
      });
    return [line('Team', ['MP', 'W', 'D', 'L', 'P']), ...table];
  },
} satisfies Solution;
