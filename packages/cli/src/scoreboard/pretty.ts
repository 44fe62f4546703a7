import { verdictOf } from '@conformkit/core/internal';
import type { Style } from '../reporters/style.js';
import { counts, troublesOf } from '../reporters/wording.js';
import { moveLine, movesOf, type Scoreboard, sectionsOf } from './sections.js';

const MAX_MOVES = 200;

export function prettyScoreboard(board: Scoreboard, { colours, verbose }: Style): string {
  const { bold, green, red, yellow } = colours;
  const sections = sectionsOf(board).map(({ title, caveat, runs }) => {
    const width = Math.max(...runs.map(({ label }) => label.length));
    const rows = runs.map(({ label, report }) => {
      const outcome = [...(report.results.length > 0 ? [counts(report)] : []), ...troublesOf(report)].join(
        '; ',
      );
      return `  ${label.padEnd(width)}  ${(verdictOf(report) === 0 ? green : red)(outcome)}`;
    });
    return [bold(title), ...rows, ...(caveat ? [`  ${yellow(caveat)}`] : [])];
  });
  const changes = movesOf(board.comparison).map(([title, moves]) => {
    const shown = verbose ? moves : moves.slice(0, MAX_MOVES);
    const rest =
      shown.length < moves.length ? [`  … and ${moves.length - shown.length} more; --verbose shows all`] : [];
    return [bold(`${title}: ${moves.length}`), ...shown.map((move) => `  ${moveLine(move)}`), ...rest];
  });
  return `${[...sections, ...changes].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
