import { minimise, type Reduction, type Sample, stringifyJson } from '@conformkit/core';
import type { Entry } from '../commands/uri-list.js';
import { ORIGIN } from '../generators/cache.js';
import { whyOpen } from './open-points.js';
import { decidedPart, digestIn, encoding, entriesOf, frameIn, pbitsIn, query, withFrame } from './parts.js';
import { FEW, simplifications } from './simplifications.js';
import { traits } from './traits.js';

/** Traits that come and go with the hashes and the count, so that a smaller input may well have them. */
const INCIDENTAL = /^(?:byte-aligned|count-rounds-|base64-remainder)/;

const sizeOf = ({ input }: Sample): number => stringifyJson(input).length;

/** Takes one step to fewer traits, or to as many and a smaller size. A new trait could bring in another bug. */
async function simplify(reduction: Reduction): Promise<boolean> {
  const { sample } = reduction;
  const [before, size] = [new Set(traits(sample)), sizeOf(sample)];
  for (const simpler of simplifications(sample)) {
    const after = [...new Set(traits(simpler))];
    if (whyOpen(simpler) || !after.every((trait) => before.has(trait) || INCIDENTAL.test(trait))) continue;
    const order = after.length - before.size || sizeOf(simpler) - size;
    if (order < 0 && (await reduction.attempt(simpler))) return true;
  }
  return false;
}

async function cutList(reduction: Reduction): Promise<void> {
  const pbits = pbitsIn(reduction.sample);
  await minimise(entriesOf(reduction.sample), async (part) => {
    const decided = decidedPart(part);
    return decided.length > 0 && reduction.attempt(encoding(decided, pbits));
  });
}

export async function reduce(reduction: Reduction): Promise<void> {
  while (await simplify(reduction));
  if (entriesOf(reduction.sample).length <= FEW) return;
  await cutList(reduction);
  while (await simplify(reduction));
}

const RENAMINGS: ((entry: Entry, name: string) => Entry)[] = [
  ({ uri, etag }) => ({ uri: uri.replace(/^[^/]*\/\/[^/]*/, ORIGIN), etag }),
  ({ uri, etag }, name) => ({ uri: uri.replace(/(?<=\/\/[^/]*\/.*)(?<!%.?)[a-z\d]{3,}/gi, name), etag }),
  ({ uri, etag }) => ({ uri, etag: etag?.replace(/".*"/, '"a"') ?? null }),
];

/** Replaces hosts, then the words of paths, then ETags. */
export async function anonymise(reduction: Reduction): Promise<void> {
  const { op } = reduction.sample;
  const frame = op.endsWith('Frame') && frameIn(reduction.sample);
  if (frame) await reduction.attempt(withFrame(reduction.sample, { ...frame, origin: ORIGIN }));
  for (const rename of RENAMINGS) {
    const { sample } = reduction;
    const entries = entriesOf(sample).map((entry, at) => rename(entry, (at + 10).toString(36)));
    if (!entries[0]) return;
    await reduction.attempt(
      op === 'encode' ? encoding(entries, pbitsIn(sample)) : query(digestIn(sample), entries[0]),
    );
  }
}
