import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopPrograms } from './line-program.js';

const REMOVE_AT_END_OF_INPUT = `process.stdin.resume().on('close', () =>
  require('fs').rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 5 }))`;

/** Runs a step with a temporary folder. Afterwards the folder and the programs that the step started are gone. */
export async function inWorkspace<T>(step: (folder: string) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'conformkit-codecs-')));
  // A driver may be killed with its process group, so a process outside the group removes the folder.
  const remover = spawn(process.execPath, ['-e', REMOVE_AT_END_OF_INPUT, folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  remover.unref();
  try {
    return await step(folder);
  } finally {
    stopPrograms();
    remover.stdin.destroy();
  }
}
