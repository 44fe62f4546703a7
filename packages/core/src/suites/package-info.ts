import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { JsonDocument } from '../json/document.js';

/** The name and version in a folder's `package.json`, where it has both. */
export function packageInfo(folder: string): { name: string; version: string } | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  const document = JsonDocument.read(file);
  const name = document.at(['name']);
  const version = document.at(['version']);
  return typeof name === 'string' && typeof version === 'string' ? { name, version } : undefined;
}
