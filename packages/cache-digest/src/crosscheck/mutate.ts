import type { Random, Sample } from '@conformkit/core';
import type { Entry } from '../commands/uri-list.js';
import type { Entity } from '../generators/entities.js';
import { ascending, render } from '../generators/model.js';
import { FLAGS } from '../reference/flags.js';
import { whyOpen } from './open-points.js';
import {
  decidedPart,
  digestIn,
  encoding,
  entriesOf,
  frameIn,
  keySetIn,
  pbitsIn,
  query,
  referenceOutput,
  withFrame,
} from './parts.js';
import { withPbits } from './simplifications.js';

const ENDINGS = [..."a!'(*~A;=@/", '%20', '%2f', '?v=1', '/../a'];
const ETAGS = [null, '"a"', 'W/"a"'];

function editedEntry({ uri, etag }: Entry, random: Random): Entry {
  if (random.integer(0, 2) === 0) return { uri, etag: random.pick(ETAGS) ?? null };
  return { uri: uri + random.pick(ENDINGS), etag };
}

/** Drops, moves or edits an item, or adds an edited copy. */
function editedList<T>(items: readonly T[], random: Random, edit: (item: T, random: Random) => T): T[] {
  const at = random.integer(0, Math.max(0, items.length - 1));
  const item = items[at];
  if (item === undefined) return [];
  const rest = items.toSpliced(at, 1);
  const choices = [rest, [item, ...rest], items.with(at, edit(item, random)), [...items, edit(item, random)]];
  return random.pick(choices.filter(({ length }) => length > 0)) ?? [];
}

function editedDigest(hex: string, random: Random): string {
  const keySet = keySetIn(hex);
  if (!keySet || keySet.keys.length === 0) return hex;
  if (random.integer(0, 1) === 0) return render(withPbits(keySet, random.integer(0, 31))).hex;
  const { nbits, pbits } = keySet;
  if (nbits + pbits === 0) return hex;
  // A change to a high bit of a sparse digest would need a huge run of zeros.
  const flipped = (key: bigint): bigint =>
    key ^ (1n << BigInt(random.integer(0, Math.min(nbits, 6) + pbits - 1)));
  const keys = ascending(editedList(keySet.keys, random, flipped)).slice(0, 2 ** nbits);
  return render({ nbits, pbits, keys }).hex;
}

function editedEntity<T extends Entity>(entity: T, random: Random): T {
  const { digest, flags } = entity;
  const flag = random.pick(FLAGS);
  if (!flag || digest === '' || random.integer(0, 1) === 0)
    return { ...entity, digest: editedDigest(digest, random) };
  return {
    ...entity,
    flags: flags.includes(flag) ? flags.filter((other) => other !== flag) : [...flags, flag],
  };
}

function editedHeader(sample: Sample, random: Random): string | undefined {
  const header = String(sample.input);
  const entities = editedList(referenceOutput(sample) as Entity[], random, editedEntity);
  return random.pick([
    referenceOutput({ op: 'formatHeader', input: entities })?.toString(),
    header.replace(/;[^,]*/, (flags) => flags.toUpperCase()),
    header.replace(/\s*([;,])\s*/g, random.pick(['$1', ' $1 ', '\t$1\t']) ?? '$1').trim(),
  ]);
}

function edited(sample: Sample, random: Random): Sample | undefined {
  const { op, input } = sample;
  const entries = entriesOf(sample);
  if (op === 'encode') {
    if (random.integer(0, 2) === 0) return encoding(decidedPart(entries), random.integer(0, 31));
    return encoding(decidedPart(editedList(entries, random, editedEntry)), pbitsIn(sample));
  }
  if (op === 'decode') return { op, input: editedDigest(digestIn(sample), random) };
  if (entries[0]) {
    const entry = editedEntry(entries[0], random);
    const holdingIt = referenceOutput(encoding([entry], random.integer(0, 31))) ?? '';
    return random.pick([query(holdingIt, entry), query(editedDigest(digestIn(sample), random), entries[0])]);
  }
  if (op === 'formatHeader') return { op, input: editedList(input as Entity[], random, editedEntity) };
  if (op === 'parseHeader') return { op, input: editedHeader(sample, random) ?? input };
  const frame = frameIn(sample);
  return frame && withFrame(sample, editedEntity(frame, random));
}

/** Edits a valid input into another, on which the draft decides. */
export function mutate(sample: Sample, random: Random): Sample | undefined {
  if (referenceOutput(sample) === undefined) return undefined;
  const mutation = edited(sample, random);
  return mutation && !whyOpen(mutation) && referenceOutput(mutation) !== undefined ? mutation : undefined;
}
