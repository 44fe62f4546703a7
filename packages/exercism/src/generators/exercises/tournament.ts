import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// Left open: names or numbers too wide for their column, malformed lines, and the order of names that differ first in
// case, spaces or punctuation.

/** In alphabetical order. */
const TEAMS = [
  'Ash',
  'Ashby Rovers',
  'Ashford',
  'Darwin Drawers',
  'FC 1904',
  'Glossop',
  "King's Heath",
  'Newcastle-under-Lyme Wanderers',
  'St. Ives, Reserves',
  'Z',
];
const RESULTS = ['win', 'draw', 'loss'];

type Match = { home: string; away: string; result: number };

function tableOf(matches: Match[]): string[] {
  const count = (team: string, result: number) =>
    matches.filter(
      (match) =>
        (match.home === team && match.result === result) ||
        (match.away === team && match.result === 2 - result),
    ).length;
  const byPoints: string[][] = [];
  for (const team of TEAMS) {
    const [won, drawn, lost] = [count(team, 0), count(team, 1), count(team, 2)];
    const [played, points] = [won + drawn + lost, 3 * won + drawn];
    const cells = [played, won, drawn, lost, points].map((number) => `|${String(number).padStart(3)}`);
    if (played > 0) byPoints[points] = [...(byPoints[points] ?? []), team.padEnd(31) + cells.join(' ')];
  }
  return [`${'Team'.padEnd(31)}| MP |  W |  D |  L |  P`, ...byPoints.reverse().flat()];
}

/** A fixture is the places of two teams in a shuffled list, and a result. */
type Fixture = [home: number, away: number, result: number];

const fixtures = (teams: number, results: fc.Arbitrary<number>) =>
  fc
    .tuple(between(0, teams - 1), between(1, teams - 1, 1), results)
    .map(([home, on, result]): Fixture => [home, (home + on) % teams, result]);
const anyResult = between(0, 2);
/** One win and three draws give the same points. */
const level = fc.constant<Fixture[]>([
  [0, 1, 0],
  [2, 3, 1],
  [2, 3, 1],
  [3, 2, 1],
  [4, 5, 2],
]);
/** Every column reaches two digits. */
const long = fc
  .tuple(between(30, 33), oneTo(3, anyResult))
  .map(([length, results]) =>
    Array.from({ length }, (_, at): Fixture => [0, 1, Number(results[at % results.length])]),
  );

/** Generated cases of tournament. No team plays more than 33 times, so its points fit their column. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(
      oneTo(6, fixtures(4, anyResult)),
      oneTo(8, fixtures(10, fc.constant(1))),
      level,
      oneTo(33, fixtures(10, anyResult)),
      long,
    ),
    fc.shuffledSubarray(TEAMS, { minLength: TEAMS.length }),
  )
  .map(([played, teams]) => {
    const matches = played.map(([home, away, result]) => ({
      home: String(teams[home]),
      away: String(teams[away]),
      result,
    }));
    const rows = matches.map(({ home, away, result }) => `${home};${away};${RESULTS[result]}`);
    return { property: 'tally', input: { rows }, expected: tableOf(matches) };
  });
