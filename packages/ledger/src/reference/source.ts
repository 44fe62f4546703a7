import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { readBytes } from '@conformkit/core';
import { errorAt, type LedgerError } from './problem.js';

/** A ledger file's text, with its byte-order mark if it has one. What cannot be read is added to the errors. */
export function readSource(file: string, errors: LedgerError[]): string {
  const refuse = (line: number, message: string): void =>
    void errors.push(errorAt({ file, line }, 'parse', message));
  let bytes: Buffer;
  try {
    bytes = readBytes(file);
  } catch (error) {
    const cause = (error as Error).message.replace(/^.*cannot read: /s, '');
    refuse(1, `Cannot read the file: ${existsSync(file) ? cause : 'it does not exist'}`);
    return '';
  }
  if (bytes[0] === 0 || bytes[1] === 0 || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) {
    refuse(1, 'The file is in UTF-16; save it as UTF-8');
    return '';
  }
  if (!isUtf8(bytes)) {
    const lines = bytes.toString('latin1').split('\n');
    // Comments are left out of the check, since some of the real tools never decode them.
    const index = lines.findIndex(
      (line) => !isUtf8(Buffer.from(line.replace(/^[*#].*|^([^"]*?);.*/s, '$1'), 'latin1')),
    );
    if (index !== -1)
      refuse(index + 1, 'This line is not valid UTF-8, perhaps a legacy code page; save the file as UTF-8');
  }
  return bytes.toString();
}

/** Beancount and Ledger take such a file for one line, which may well be a comment. Its text is left out. */
export function unlessOnlyCr(text: string, file: string, errors: LedgerError[]): string {
  const firstLf = text.indexOf('\n');
  if (firstLf !== -1 && text.slice(firstLf).trim() !== '') return text;
  if (!text.trim().includes('\r')) return text;
  errors.push(
    errorAt(
      { file, line: 1 },
      'parse',
      'The lines end in a carriage return (CR) alone, so the whole file reads as one line; save it with LF or CRLF line ends',
    ),
  );
  return '';
}

export function besideFile(file: string, path: string): string {
  if (path.startsWith('~/')) return join(homedir(), path.slice(1));
  return isAbsolute(path) ? path : join(dirname(file), path);
}

/** The files that an include names, in order. It may be a glob, from the folder of the including file. */
export function includedFiles(from: string, pattern: string): string[] {
  const path = besideFile(from, pattern);
  if (existsSync(path)) return [path];
  if (!/[*?[]/.test(pattern)) return [];
  // Required on demand, since few ledgers have a glob.
  const { globSync }: typeof import('tinyglobby') = createRequire(import.meta.url)('tinyglobby');
  const plain = pattern.replace(/[(){}|]|^!/g, '\\$&');
  return globSync(plain, { cwd: dirname(from), expandDirectories: false })
    .map((match) => besideFile(from, match))
    .sort();
}

/** To hledger, `**.journal` also reaches into folders. */
export const withDeepStars = (glob: string): string => glob.replace(/\*\*(?=[^/*])/g, '**/*');

/** The files that any of the tools would take an include to name. A copy of a ledger needs them all. */
export function possiblyIncluded(from: string, written: string): string[] {
  const readings = new Set([written, withDeepStars(written.replace(/;.*/, '').trimEnd())]);
  return [...new Set([...readings].flatMap((pattern) => includedFiles(from, pattern)))];
}
