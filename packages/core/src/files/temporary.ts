import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureCleanup } from '../cleanup.js';
import { onFile } from './system-error.js';

export interface TemporaryFolder {
  path: string;
  /** Removes the folder. This also happens when the process exits. */
  remove(): void;
}

export function temporaryFolder(parent = tmpdir()): TemporaryFolder {
  const path = onFile(parent, 'write', () => {
    mkdirSync(parent, { recursive: true });
    return mkdtempSync(join(parent, 'conformkit-'));
  });
  return { path, remove: ensureCleanup(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 })) };
}
