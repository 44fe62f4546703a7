import { InputError } from '../errors.js';
import { temporaryFolder } from '../files/temporary.js';
import type { Exec } from '../model/command.js';
import type { FaultType } from '../model/report.js';
import { type ProcessGroup, spawnGroup } from '../process-group.js';
import type { Fault, Implementation } from './implementation.js';
import { LogTail } from './log-tail.js';
import { fillPlaceholders } from './placeholders.js';

/** What a shell exits with when the program is missing or not executable. */
const CANNOT_START = [126, 127];

/** Carries a fault of the program past the kit. */
class Failed {
  readonly fault: Fault;

  constructor(type: FaultType, what: string, log = '') {
    const kind = `the program ${what}`;
    this.fault = { type, kind, message: log ? `${kind}\nIts output ended with:\n${log}` : kind };
  }
}

type Ending = { type: 'success' } | { type: 'crash' | 'hang'; what: string };

function endingOf({ child, kill }: ProcessGroup, timeout: number): Promise<Ending> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve({ type: 'hang', what: 'timed out' }), timeout);
    child.on('exit', kill).on('error', () => resolve({ type: 'crash', what: 'could not be started' }));
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      if (signal) resolve({ type: 'crash', what: `was killed by ${signal}` });
      else if (code !== 0) resolve({ type: 'crash', what: `exited with code ${code}` });
      else resolve({ type: 'success' });
    });
  });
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
    const ending = await endingOf(group, timeout);
    group.kill();
    for (const stream of group.child.stdio) stream?.destroy();
    if (ending.type === 'success') return;
    const failed = new Failed(ending.type, ending.what, String(log));
    if (CANNOT_START.includes(group.child.exitCode ?? 0))
      throw new InputError(`cannot run ${JSON.stringify(command)}: ${failed.fault.message}`);
    throw failed;
  }

  return {
    start: async () => ({ name: command, version: 'unknown' }),
    async call(op, input) {
      const folder = temporaryFolder();
      const fail = (what: string): never => {
        throw new Failed('protocol', what);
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
