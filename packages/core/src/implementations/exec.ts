import { InputError } from '../errors.js';
import { temporaryFolder } from '../files/temporary.js';
import type { Exec } from '../model/command.js';
import { type ProcessGroup, spawnGroup } from '../process-group.js';
import type { Fault, Implementation } from './implementation.js';
import { LogTail } from './log-tail.js';
import { fillPlaceholders } from './placeholders.js';

/** What a shell exits with when the program is missing or not executable. */
const CANNOT_START = [126, 127];

class Failed {
  constructor(readonly fault: Fault) {}
}

/** An existing program that works on files, started anew for each case. */
export function execImplementation(exec: Exec, command: string, timeout: number): Implementation {
  let running: ProcessGroup | undefined;

  async function run(values: Readonly<Record<string, string>>): Promise<void> {
    const group = spawnGroup(fillPlaceholders(command, values), [], {
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    running = group;
    const log = new LogTail();
    for (const stream of [group.child.stdout, group.child.stderr])
      stream?.on('data', (chunk) => log.add(chunk));
    const what = await new Promise<string | undefined>((resolve) => {
      const timer = setTimeout(resolve, timeout, 'timed out');
      group.child.on('exit', group.kill).on('error', () => resolve('could not be started'));
      group.child.on('close', (code, signal) => {
        clearTimeout(timer);
        resolve(signal ? `was killed by ${signal}` : code === 0 ? undefined : `exited with code ${code}`);
      });
    });
    group.kill();
    for (const stream of group.child.stdio) stream?.destroy();
    if (!what) return;
    const kind = `the program ${what}`;
    const message = String(log) ? `${kind}\nIts output ended with:\n${log}` : kind;
    if (CANNOT_START.includes(group.child.exitCode ?? 0))
      throw new InputError(`cannot run ${JSON.stringify(command)}: ${message}`);
    throw new Failed({ kind, message });
  }

  return {
    start: async () => ({ name: command, version: 'unknown' }),
    async call(op, input) {
      const folder = temporaryFolder();
      const fail = (what: string): never => {
        throw new Failed({ kind: `the program ${what}`, message: `the program ${what}` });
      };
      try {
        const output = await exec.answer(op, input, { folder: folder.path, run, fail });
        return output === undefined ? { unsupported: `--exec runs only ${exec.summary}` } : { output };
      } catch (error) {
        if (error instanceof Failed) return { fault: error.fault };
        throw error;
      } finally {
        folder.remove();
      }
    },
    close: async () => running?.kill(),
  };
}
