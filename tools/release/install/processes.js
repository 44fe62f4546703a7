// Starts the check's processes, each in a group of its own, so that all of them can be ended.
import { spawn } from 'node:child_process';

/** @import { ChildProcess } from 'node:child_process' */

const LIMIT_MS = 600_000;
/** @type {Set<ChildProcess>} */
const running = new Set();

/** @param {ChildProcess} child */
function end(child) {
  if (child.pid === undefined) return;
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

/**
 * Runs a command and gives its standard output. Rejects, with the end of its output, unless it exits 0.
 * @param {string} cwd
 * @param {[string, ...string[]]} commandLine
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<string>}
 */
export function run(cwd, [command, ...args], env = process.env) {
  const child = spawn(command, args, {
    cwd,
    env: { ...env, NO_COLOR: '1' },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const timer = setTimeout(() => end(child), LIMIT_MS);
  running.add(child);
  const output = { stdout: '', stderr: '' };
  for (const stream of /** @type {const} */ (['stdout', 'stderr'])) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      clearTimeout(timer);
      running.delete(child);
      const tail = `${output.stdout.slice(-2000)}${output.stderr.slice(-2000)}`;
      if (status === 0) resolve(output.stdout);
      else reject(new Error(`${command} ${args.join(' ')} ended with ${signal ?? status}\n${tail}`));
    });
  });
}

/** Ends every process that `run` started and that is still there. */
export function endAll() {
  for (const child of running) end(child);
}
