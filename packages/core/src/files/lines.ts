import { TextDecoder } from 'node:util';
import { InputError } from '../errors.js';
import { closeAfterReading, openToRead, readSome } from './descriptor.js';
import { noteInput } from './overwriting.js';
import { checkNotUtf32, NOT_UTF8, utf16Order } from './read.js';
import { onFile } from './system-error.js';

const CHUNK_BYTES = 2 ** 16;
const MAX_LINE_MIB = 128;

/**
 * The bytes of a file or a pipe, in pieces, with no limit on their size. With `eager`, a piece is what a pipe has
 * ready, however little. Throws `InputError`.
 */
export function* readChunks(file: string, { eager = false } = {}): Iterable<Buffer> {
  noteInput(file);
  const descriptor = onFile(file, 'read', () => openToRead(file));
  try {
    const wanted = eager ? 1 : CHUNK_BYTES;
    for (let isFull = true; isFull; ) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      let length = 0;
      // A pipe may give a few bytes at a time.
      for (let added = 1; added > 0 && length < wanted; length += added)
        added = onFile(file, 'read', () => readSome(descriptor, chunk.subarray(length)));
      isFull = length >= wanted;
      if (length > 0) yield chunk.subarray(0, length);
    }
  } finally {
    closeAfterReading(descriptor);
  }
}

/** Pieces of text, and `undefined` at the first place where the bytes are not valid in their encoding. */
function* decoded(file: string): Iterable<string | undefined> {
  let decoders: { strict: TextDecoder; lenient: TextDecoder } | undefined;
  for (const chunk of readChunks(file)) {
    if (!decoders) {
      checkNotUtf32(chunk, file);
      const order = utf16Order(chunk);
      const encoding = order ? `utf-16${order}` : 'utf-8';
      decoders = { strict: new TextDecoder(encoding, { fatal: true }), lenient: new TextDecoder(encoding) };
    }
    const text = decoders.lenient.decode(chunk, { stream: true });
    if (isValid(() => decoders?.strict.decode(chunk, { stream: true }))) yield text;
    else return yield* [text.slice(0, text.indexOf('\uFFFD')), undefined];
  }
  if (!isValid(() => decoders?.strict.decode())) yield undefined;
}

function isValid(decode: () => unknown): boolean {
  try {
    decode();
    return true;
  } catch {
    return false;
  }
}

/**
 * The lines of a file of any size, numbered from 1, in little memory. It reads what `readText` reads, and a line may
 * end in LF, CRLF or CR. Throws `InputError`, after the lines that came before the mistake.
 */
export function* readLines(file: string): Iterable<{ text: string; line: number }> {
  let line = 1;
  let rest = '';
  let afterReturn = false;
  for (const piece of decoded(file)) {
    if (piece === undefined) throw new InputError(NOT_UTF8, { file, line, column: rest.length + 1 });
    const parts = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith('\r');
    const unfinished = parts.pop() ?? '';
    for (const part of parts) {
      yield { text: rest + part, line: line++ };
      rest = '';
    }
    rest += unfinished;
    if (rest.length > MAX_LINE_MIB * 2 ** 20)
      throw new InputError(`longer than ${MAX_LINE_MIB} MiB, which is the limit for one line`, {
        file,
        line,
      });
  }
  if (rest !== '') yield { text: rest, line };
}
