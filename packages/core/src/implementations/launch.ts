import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Duplex, Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { InputError } from '../errors.js';
import { type ProcessGroup, spawnGroup } from '../process-group.js';
import { LogTail } from './log-tail.js';

/** A started process and its streams. */
export interface Launched extends ProcessGroup {
  requests: Writable;
  replies: Readable;
  /** What it prints for people. */
  logs: Readable[];
}

export interface Launcher {
  /** What messages call it. */
  noun: 'driver' | 'module';
  /** The command or path, as the user gave it. */
  source: string;
  launch(): Launched;
}

export function driverLauncher(command: string): Launcher {
  if (command.trim() === '') throw new InputError('the driver command is empty');
  return {
    noun: 'driver',
    source: command,
    launch() {
      const group = spawnGroup(command, [], { shell: true, stdio: 'pipe' });
      const { stdin, stdout, stderr } = group.child;
      return {
        ...group,
        requests: stdin as Writable,
        replies: stdout as Readable,
        logs: [stderr as Readable],
      };
    },
  };
}

export function moduleLauncher(file: string): Launcher {
  if (!existsSync(file)) throw new InputError('cannot read the module: no such file', { file });
  const host = fileURLToPath(new URL('./module-host.js', import.meta.url));
  let hasLoaded = false;
  let loadFailure: string | undefined;
  return {
    noun: 'module',
    source: file,
    launch() {
      // A module that has never loaded would only fail in the same way again.
      if (loadFailure && !hasLoaded)
        throw new InputError(`cannot start the module ${JSON.stringify(file)}: ${loadFailure}`);
      // The protocol has a channel of its own, so nothing that the module prints can disturb it.
      const group = spawnGroup(process.execPath, [host, resolve(file)], {
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      });
      const [, stdout, stderr, channel] = group.child.stdio;
      const logs = [stdout as Readable, stderr as Readable];
      const tail = new LogTail();
      for (const log of logs) log.on('data', (chunk: Buffer) => hasLoaded || tail.add(chunk));
      channel?.once('data', () => {
        hasLoaded = true;
      });
      group.child.once('close', (code) => {
        if (code !== null) loadFailure = `it exited with code ${code} while loading\n${tail}`.trimEnd();
      });
      return {
        ...group,
        requests: channel as Duplex,
        replies: channel as Duplex,
        logs,
      };
    },
  };
}
