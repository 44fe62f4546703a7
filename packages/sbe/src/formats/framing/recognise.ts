import { Cursor } from '../../reference/codec/cursor.js';
import type { Model } from '../../reference/model.js';
import { FRAMINGS, type Framing } from './framings.js';

/** A message is not taken to be further ahead of its schema than this, if the bytes can be read another way. */
const MAX_VERSIONS_AHEAD = 64;

/** How compressed files start. */
const PACKINGS = { gzip: '1f8b08', zstd: '28b52ffd', xz: 'fd377a585a00', zip: '504b0304' };

/** How much some bytes look like a frame. `short` means that there are too few to tell. */
type Likeness = 'sure' | 'likely' | 'no' | 'short';

function likenessOf(bytes: Buffer, framing: Framing, model: Model): Likeness {
  const prefix = framing.prefixOf(bytes, model);
  if (prefix.kind !== 'frame') return prefix.kind === 'short' ? 'short' : 'no';
  const { start, end = Infinity } = prefix;
  const { size, counts } = model.header;
  if (bytes.length < start + size) return 'short';
  const cursor = new Cursor(bytes, model.littleEndian);
  if (cursor.count(start, counts.schemaId) !== model.id) return framing.isMarked ? 'likely' : 'no';
  const templateId = cursor.count(start, counts.templateId);
  const fits = start + size + cursor.count(start, counts.blockLength) <= end;
  const isKnown = model.messages.some(({ id }) => id === templateId);
  if (fits && isKnown && cursor.count(start, counts.version) <= model.version + MAX_VERSIONS_AHEAD)
    return 'sure';
  // Small ids are common in other bytes, so one more sign is needed.
  return framing.isMarked || isKnown || (fits && end !== Infinity) ? 'likely' : 'no';
}

/** The size of the packet header before the next frame, which is 0 if there is none. */
export type Lead = number | 'short' | 'unknown';

/**
 * Finds the next frame in a file or a TCP stream. Nothing there says where a packet ends, so a frame is told from
 * a packet header by the message header in it. `isAll` says that no more bytes will come.
 */
export function leadOf(bytes: Buffer, framing: Framing, model: Model, isAll: boolean): Lead {
  let likely: number | undefined;
  let isShort = false;
  const marked = framing.markedHeader?.(bytes);
  for (const size of [0, framing.packetHeader, marked]) {
    if (size === undefined) continue;
    const likeness = likenessOf(bytes.subarray(size), framing, model);
    if (likeness === 'sure') return size;
    if (likeness === 'short' && !isAll) return 'short';
    if (likeness === 'short') isShort = true;
    if (likeness === 'likely') likely ??= size;
  }
  return marked ?? likely ?? (isShort ? 'short' : 'unknown');
}

/** A UDP datagram always starts with its packet header. */
export function datagramLikenessOf(bytes: Buffer, framing: Framing, model: Model): Likeness {
  return likenessOf(bytes.subarray(framing.packetHeader ?? 0), framing, model);
}

function likenessesOf(bytes: Buffer, framing: Framing, model: Model): Likeness[] {
  return [0, framing.packetHeader, framing.markedHeader?.(bytes)]
    .filter((size) => size !== undefined)
    .map((size) => likenessOf(bytes.subarray(size), framing, model));
}

/** Whether bytes start with a known message. Less will not do for a flow of other traffic: it may match by chance. */
export const startsSurely = (bytes: Buffer, framing: Framing, model: Model): boolean =>
  likenessesOf(bytes, framing, model).includes('sure');

/** Advice for bytes that could not be read with the framing in use, if they look like another. */
export function adviceFor(bytes: Buffer, used: Framing, model: Model): string | undefined {
  const found =
    [used, ...FRAMINGS].find((framing) => startsSurely(bytes, framing, model)) ??
    [used, ...FRAMINGS].find(
      (framing) => framing.isMarked && likenessesOf(bytes, framing, model).includes('likely'),
    );
  if (found === used) return undefined;
  if (found) return `the bytes look like ${found.looks}; give --framing ${found.name}`;
  const start = bytes.toString('hex', 0, 6);
  const [packing] = Object.entries(PACKINGS).find(([, magic]) => start.startsWith(magic)) ?? [];
  return packing && `the bytes look like ${packing}; unpack them first`;
}
