import { CONFORMKIT, execute, race, upstream } from './measure.js';

/** @import { Row } from './measure.js' */

/** @returns {Promise<Row[]>} */
export async function linting() {
  const checkout = upstream('problem-specifications');
  const { bare, ours } = await race(11, {
    bare: () => execute(process.execPath, '-e', '0'),
    ours: () => execute(process.execPath, CONFORMKIT, 'exercism', 'lint', checkout, '--strict'),
  });
  const name = 'lint of problem-specifications ÷ node -e 0';
  return [{ name, ratio: ours / bare, atMost: 15, ours, theirs: bare }];
}
