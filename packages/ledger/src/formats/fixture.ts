import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FileSet, readBytes } from '@conformkit/core';
import { besideFile, possiblyIncluded } from '../reference/source.js';

const INCLUDE = /^[!@]?include[ \t]+(?:"([^"\n]*)"|(?:\w{3,}:)?([^\r\n]*))/gm;
const DOCUMENT = /^(?:\S+[ \t]+document[ \t]+\S+|option[ \t]+"documents")[ \t]+"([^"\n]*)"/gm;

/** Only that a document exists matters, so its content is not carried along. */
function addDocuments(files: FileSet, path: string): void {
  if (!existsSync(path) || files.has(path)) return;
  if (!statSync(path).isDirectory()) files.add(path, '');
  else for (const name of readdirSync(path)) addDocuments(files, join(path, name));
}

/** A fixture on disk with all that it includes, as the files of a case. */
export function fixtureFiles(main: string): { file: string; files: Record<string, string> } {
  const files = new FileSet();
  const documents: string[] = [];
  const pending = [main];
  for (const file of pending) {
    if (files.has(file)) continue;
    const bytes = readBytes(file);
    files.add(file, bytes);
    const text = bytes.toString();
    for (const [, quoted, bare = ''] of text.matchAll(INCLUDE))
      pending.push(
        ...possiblyIncluded(file, quoted ?? bare.trim()).filter((path) => statSync(path).isFile()),
      );
    for (const [, path = ''] of text.matchAll(DOCUMENT)) documents.push(besideFile(file, path));
  }
  for (const path of documents) addDocuments(files, path);
  return { file: files.nameOf(main), files: files.files() };
}
