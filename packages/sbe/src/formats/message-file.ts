import { statSync } from 'node:fs';
import { InputError, readChunks, readLines } from '@conformkit/core';
import { Cursor } from '../reference/codec/cursor.js';
import type { DecodedMessage } from '../reference/codec/decode.js';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { type Schema, schemaOf } from '../reference/schema.js';

const MAX_MESSAGE_BYTES = 2 ** 26;
const LINES_TO_SAMPLE = 100;

/** One message of a file, or bytes that the reference cannot decode. `place` is the file, with the line if known. */
export type Frame = { place: string; offset: number; bytes: Buffer } & (
  | { decoded: DecodedMessage }
  | { error: SbeError }
);

/** Splits bytes into messages. It ends at bytes that it cannot decode, since nothing tells where they end. */
function* split(pieces: Iterable<Buffer>, schema: Schema, place: string): Iterable<Frame> {
  let bytes: Buffer = Buffer.alloc(0);
  let offset = 0;

  function* whole(): Generator<Frame, SbeError | undefined> {
    while (bytes.length > 0) {
      let decoded: DecodedMessage;
      try {
        decoded = schema.decode(bytes);
      } catch (error) {
        if (!(error instanceof SbeError)) throw error;
        return new SbeError(error.problem, { path: error.path, offset: offset + (error.offset ?? 0) });
      }
      yield { place, offset, bytes: bytes.subarray(0, decoded.length), decoded };
      offset += decoded.length;
      bytes = bytes.subarray(decoded.length);
    }
    return undefined;
  }

  let waiting: Buffer[] = [];
  let size = 0;
  for (const piece of pieces) {
    waiting.push(piece);
    size += piece.length;
    // Waiting until the bytes have doubled keeps the time linear for a long message.
    if (size < bytes.length) continue;
    bytes = Buffer.concat([bytes, ...waiting]);
    [waiting, size] = [[], 0];
    yield* whole();
    if (bytes.length > MAX_MESSAGE_BYTES) break;
  }
  bytes = Buffer.concat([bytes, ...waiting]);
  const error = yield* whole();
  if (error) yield { place, offset, bytes, error };
}

function* hexLines(file: string): Iterable<{ bytes: Buffer; line: number }> {
  for (const { text, line } of readLines(file)) {
    const digits = text.replace(/\s/g, '');
    if (/[^0-9a-f]/i.test(digits) || digits.length % 2 !== 0)
      throw new InputError('expected pairs of hex digits', { file, line });
    if (digits !== '') yield { bytes: Buffer.from(digits, 'hex'), line };
  }
}

/** Whether a file starts as hex text, in UTF-8 or UTF-16. A pipe can be read only once, so it counts as binary. */
function isHex(file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const [chunk = Buffer.alloc(0)] = readChunks(file);
  const start = chunk.subarray(0, Math.min(64, chunk.length));
  const texts = [start.toString()];
  if (start.length % 2 === 0)
    texts.push(start.toString('utf16le'), Buffer.from(start).swap16().toString('utf16le'));
  return texts.some((text) => /^[\s0-9a-f]+$/i.test(text) || /^\s*[0-9a-f]{16}/i.test(text));
}

/** Whether most lines start with a header, unlike those of a dump that is wrapped at some width. */
function hasMessagePerLine(file: string, { header, id, littleEndian, messages }: Model): boolean {
  let [lines, headers] = [0, 0];
  for (const { bytes } of hexLines(file)) {
    const cursor = new Cursor(bytes, littleEndian);
    const isHeader =
      bytes.length >= header.size &&
      cursor.count(0, header.counts.schemaId) === id &&
      messages.some((message) => message.id === cursor.count(0, header.counts.templateId));
    if (isHeader) headers++;
    if (++lines === LINES_TO_SAMPLE) break;
  }
  return headers > lines / 2;
}

function* hexPieces(file: string): Iterable<Buffer> {
  for (const { bytes } of hexLines(file)) yield bytes;
}

/** The messages of a binary or hex file, read lazily. Throws `InputError`. */
export function* framesIn(file: string, model: Model): Iterable<Frame> {
  const schema = schemaOf(model);
  if (!isHex(file)) yield* split(readChunks(file), schema, file);
  else if (!hasMessagePerLine(file, model)) yield* split(hexPieces(file), schema, file);
  else for (const { bytes, line } of hexLines(file)) yield* split([bytes], schema, `${file}:${line}`);
}
