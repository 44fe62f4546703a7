import { isUtf8 } from 'node:buffer';
import { fstatSync, readFileSync } from 'node:fs';
import { InputError, positionAt } from '../errors.js';
import { closeAfterReading, openToRead, readSome } from './descriptor.js';
import { noteInput } from './overwriting.js';
import { onFile } from './system-error.js';

const MAX_FILE_MIB = 128;

function checkSize(bytes: number, file: string): void {
  if (bytes > MAX_FILE_MIB * 2 ** 20) {
    throw new InputError(`larger than ${MAX_FILE_MIB} MiB, which is the limit for one file`, { file });
  }
}

/** Reads a file or a pipe, up to the size limit. Throws `InputError`. */
export function readBytes(file: string): Buffer {
  noteInput(file);
  return onFile(file, 'read', () => {
    const descriptor = openToRead(file);
    try {
      const stats = fstatSync(descriptor, { bigint: true });
      checkSize(Number(stats.size), file);
      if (stats.isFile()) return readFileSync(descriptor);
      const chunks: Buffer[] = [];
      for (let total = 0; ; ) {
        const chunk = Buffer.allocUnsafe(2 ** 16);
        const length = readSome(descriptor, chunk);
        if (length === 0) return Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, length));
        total += length;
        checkSize(total, file);
      }
    } finally {
      closeAfterReading(descriptor);
    }
  });
}

export const NOT_UTF8 = 'not valid UTF-8, perhaps a legacy code page; save the file as UTF-8';

export function checkNotUtf32(bytes: Buffer, file: string): void {
  if (['fffe0000', '0000feff'].includes(bytes.toString('hex', 0, 4)))
    throw new InputError('UTF-32 is not read; save the file as UTF-8', { file });
}

export function utf16Order([first, second]: Buffer): 'le' | 'be' | undefined {
  // Without a byte-order mark, the zero half of an ASCII first character gives the order away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'be';
  return undefined;
}

function notUtf8(bytes: Buffer, file: string): InputError {
  const repaired = Buffer.from(bytes.toString());
  const at = bytes.findIndex((byte, index) => byte !== repaired[index]);
  const before = bytes.toString('utf8', 0, at === -1 ? bytes.length : at).replace(/^\uFEFF|\uFFFD$/g, '');
  return new InputError(NOT_UTF8, {
    file,
    ...positionAt(before, before.length),
  });
}

/** Reads text in UTF-8 or UTF-16, with or without a byte-order mark. Throws `InputError`. */
export function readText(file: string): string {
  return decodeText(readBytes(file), file);
}

/** The same for bytes that were already read from `file`. */
export function decodeText(bytes: Buffer, file: string): string {
  checkNotUtf32(bytes, file);
  const order = utf16Order(bytes);
  if (!order && !isUtf8(bytes)) throw notUtf8(bytes, file);
  if (order && bytes.length % 2 !== 0) {
    throw new InputError('starts as UTF-16 but has an odd number of bytes; save the file as UTF-8', { file });
  }
  const ordered = order === 'be' ? Buffer.from(bytes).swap16() : bytes;
  const text = ordered.toString(order ? 'utf16le' : 'utf8');
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}
