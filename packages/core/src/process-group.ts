import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process';
import { ensureCleanup } from './cleanup.js';

export interface ProcessGroup {
  child: ChildProcess;
  /** Kills the process and all that it started. This also happens when our own process exits. */
  kill(): void;
}

const WINDOWS = process.platform === 'win32';

/** Starts a process in a group of its own, out of reach of the terminal's Ctrl-C. */
export function spawnGroup(command: string, args: readonly string[], options: SpawnOptions): ProcessGroup {
  const child = spawn(command, args, { ...options, detached: !WINDOWS, windowsHide: true });
  const kill = ensureCleanup(() => {
    if (child.pid === undefined) return;
    try {
      if (WINDOWS) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group has ended by itself.
    }
  });
  return { child, kill };
}
