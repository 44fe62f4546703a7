import { statSync } from 'node:fs';
import { InputError, readChunks, readLines } from '@conformkit/core';
import { Cursor } from '../reference/codec/cursor.js';
import type { Model } from '../reference/model.js';
import { ByteReader } from './capture/byte-reader.js';
import { isPcap, pcapPackets } from './capture/pcap.js';
import { isPcapng, pcapngPackets } from './capture/pcapng.js';
import { framesInPackets } from './capture/traffic.js';
import type { Frame } from './frame.js';
import { NO_FRAMING } from './framing/framings.js';
import type { Reading } from './framing/reading.js';
import { Splitter } from './framing/splitter.js';

const LINES_TO_SAMPLE = 100;

function* split(pieces: Iterable<Buffer>, reading: Reading, place: string): Iterable<Frame> {
  const splitter = new Splitter(reading);
  yield* splitter.add(Buffer.alloc(0), { place, offset: 0 });
  for (const piece of pieces) {
    yield* splitter.add(piece);
    if (splitter.isLost) return;
  }
  yield* splitter.finish();
}

/** Whether a path is a regular file, and not a pipe. */
export const isFile = (file: string): boolean =>
  statSync(file, { bigint: true, throwIfNoEntry: false })?.isFile() ?? false;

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
  if (!isFile(file)) return false;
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

function* framesInBytes(pieces: Iterable<Buffer>, reading: Reading, file: string): Iterable<Frame> {
  const reader = new ByteReader(pieces);
  try {
    if (isPcap(reader)) yield* framesInPackets(pcapPackets(reader), reading, file);
    else if (isPcapng(reader)) yield* framesInPackets(pcapngPackets(reader), reading, file);
    else yield* split(reader.rest(), reading, file);
  } finally {
    reader.close();
  }
}

/** The messages of a binary file, a hex file or a capture, read lazily. Throws `InputError`. */
export function* framesIn(file: string, reading: Reading): Iterable<Frame> {
  if (!isHex(file)) yield* framesInBytes(readChunks(file, { eager: true }), reading, file);
  else if (reading.framing !== NO_FRAMING || !hasMessagePerLine(file, reading.model))
    yield* framesInBytes(hexPieces(file), reading, file);
  else for (const { bytes, line } of hexLines(file)) yield* split([bytes], reading, `${file}:${line}`);
}
