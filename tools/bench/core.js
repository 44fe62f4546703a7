import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runSuite } from '../../packages/core/dist/index.js';
import { kit } from '../../packages/purl/dist/kit.js';
import { CONFORMKIT, execute, inFolder, race } from './measure.js';

/** @import { Row } from './measure.js' */

const DRIVER = join(import.meta.dirname, 'fixtures/quick-driver.js');

/** @param {{ input: string }[]} cases */
async function bareLoop(cases) {
  const child = spawn(process.execPath, [DRIVER]);
  let id = 0;
  const send = () =>
    child.stdin.write(`${JSON.stringify({ id, op: 'roundtrip', input: cases[id]?.input })}\n`);
  createInterface({ input: child.stdout }).on('line', (line) => {
    id = JSON.parse(line).id + 1;
    if (id < cases.length) send();
    else child.stdin.end();
  });
  send();
  await once(child, 'close');
}

/** @returns {Promise<Row[]>} */
export async function driverRate() {
  const cases = Array.from({ length: 20_000 }, (_, n) => {
    const input = `pkg:generic/name@${n}`;
    return {
      id: `c${n}`,
      description: 'A round trip.',
      op: 'roundtrip',
      input,
      expected: input,
    };
  });
  const driver = `"${process.execPath}" "${DRIVER}"`;
  const { bare, runner } = await inFolder((folder) => {
    const suite = join(folder, 'cases.json');
    writeFileSync(suite, JSON.stringify({ formatVersion: 1, kit: 'purl', cases }));
    return race(5, { bare: () => bareLoop(cases), runner: () => runSuite(kit, { suites: [suite], driver }) });
  });
  return [
    {
      name: 'runner rate ÷ bare lock-step loop',
      ratio: bare / runner,
      atLeast: 0.5,
      ours: runner,
      theirs: bare,
    },
  ];
}

/** @returns {Promise<Row[]>} */
export function scaling() {
  return inFolder(async (folder) => {
    /** @type {Record<string, (count: string) => string[]>} */
    const commands = {
      generate: (count) => ['generate', '--count', count, '--seed', '1', '--out', join(folder, count)],
      run: (count) => ['run', '--suite', join(folder, count)],
    };
    const rows = [];
    for (const [name, words] of Object.entries(commands)) {
      /** @param {string} count */
      const sized = (count) => () => execute(process.execPath, CONFORMKIT, 'purl', ...words(count));
      const { few, many } = await race(3, { few: sized('5000'), many: sized('50000') });
      rows.push({
        name: `time to ${name} 50,000 cases ÷ 5,000`,
        ratio: many / few,
        atMost: 12,
        ours: many,
        theirs: few,
      });
    }
    return rows;
  });
}
