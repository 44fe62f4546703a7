import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JsonDocument } from '../json/document.js';
import type { Kit } from '../model/kit.js';

/** The name and version in a folder's `package.json`, where it has both. */
export function packageInfo(folder: string): { name: string; version: string } | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  const document = JsonDocument.read(file);
  const name = document.at(['name']);
  const version = document.at(['version']);
  return typeof name === 'string' && typeof version === 'string' ? { name, version } : undefined;
}

export function kitVersion(kit: Kit): string {
  return packageInfo(fileURLToPath(kit.root))?.version ?? 'unknown';
}
