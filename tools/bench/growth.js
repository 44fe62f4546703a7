import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHAPES } from './fixtures/ledger-shapes.js';
import { CONFORMKIT, inFolder, race } from './measure.js';

/** @import { Shape } from './fixtures/ledger-shapes.js' */
/** @import { Row } from './measure.js' */

const FEW = 10_000;

/**
 * Writes a ledger, and returns a function that runs the shape's command on it.
 * @param {string} parent
 * @param {Shape} shape
 * @param {number} count
 */
function prepared(parent, { lines, included, command = ['check'], faulty }, count) {
  const folder = join(parent, String(count));
  const file = join(folder, 'main.beancount');
  mkdirSync(folder);
  writeFileSync(file, `${lines(count).join('\n')}\n`);
  for (const [n, text] of (included?.(count) ?? []).entries())
    writeFileSync(join(folder, `${n}.beancount`), `${text}\n`);
  const args = [CONFORMKIT, 'ledger', ...command.toSpliced(1, 0, file)];
  return () => {
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
    // A crash exits with 1 too, but only a crash writes to standard error.
    if (status !== (faulty ? 1 : 0) || stderr.length > 0)
      throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
  };
}

/** @returns {Promise<Row[]>} */
export async function beancount() {
  /** @type {Row[]} */
  const rows = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const { few, many } = await inFolder((folder) =>
      race(3, { few: prepared(folder, shape, FEW), many: prepared(folder, shape, 10 * FEW) }),
    );
    rows.push({ name: `ten times the ${name}`, ratio: many / few, atMost: 12, ours: many, theirs: few });
  }
  return rows;
}
