import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopPrograms } from './line-program.js';

/** Runs a step with a temporary folder. Afterwards the folder and the programs that the step started are gone. */
export async function inWorkspace<T>(step: (folder: string) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'conformkit-codecs-')));
  const clear = (): void => {
    stopPrograms();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', clear);
  try {
    return await step(folder);
  } finally {
    process.off('exit', clear);
    clear();
  }
}
