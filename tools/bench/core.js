import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runSuite } from '../../packages/core/dist/index.js';
import { kit } from '../../packages/purl/dist/kit.js';
import { CONFORMKIT, execute, inFolder, race } from './measure.js';

const DRIVER = join(import.meta.dirname, 'fixtures/quick-driver.js');

async function bareLoop(cases) {
  const child = spawn(process.execPath, [DRIVER]);
  let id = 0;
  const send = () =>
    child.stdin.write(`${JSON.stringify({ id, op: 'roundtrip', input: cases[id].input })}\n`);
  createInterface({ input: child.stdout }).on('line', (line) => {
    id = JSON.parse(line).id + 1;
    if (id < cases.length) send();
    else child.stdin.end();
  });
  send();
  await once(child, 'close');
}

export async function driverRate() {
  const cases = Array.from({ length: 20_000 }, (_, n) => {
    const input = `pkg:generic/name@${n}`;
    return {
      id: `c${n}`,
      description: '',
      op: 'roundtrip',
      input,
      expected: input,
      level: 'required',
      tags: [],
      suite: 's',
    };
  });
  const driver = `"${process.execPath}" "${DRIVER}"`;
  const implementation = implementationFactory(kit, { driver, timeout: 10_000, startTimeout: 10_000 });
  const { bare, runner } = await race(5, {
    bare: () => bareLoop(cases),
    runner: () => runCases(kit, cases, { implementation }),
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

export function scaling() {
  return inFolder(async (folder) => {
    const commands = {
      generate: (count) => ['generate', '--count', count, '--seed', '1', '--out', join(folder, count)],
      run: (count) => ['run', '--suite', join(folder, count)],
    };
    const rows = [];
    for (const [name, words] of Object.entries(commands)) {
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
