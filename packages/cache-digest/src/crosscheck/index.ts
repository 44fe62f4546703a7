import { type Crosscheck, minimise, type Sample } from '@conformkit/core';
import type { Source } from '#schemas/source';
import { type Entry, readEntries } from '../commands/uri-list.js';
import { compare } from './compare.js';

const DEFAULT_PBITS = 7;

function sampleOf(entries: readonly Entry[], pbits: number): Sample {
  const uris = entries.map(({ uri }) => uri);
  const etags = entries.map(({ etag }) => etag);
  return { op: 'encode', input: etags.some(Boolean) ? { pbits, uris, etags } : { pbits, uris } };
}

function partsOf({ input }: Sample): { entries: Entry[]; pbits: number } {
  const { pbits, uris, etags } = input as unknown as Source;
  return { pbits, entries: uris.map((uri, at) => ({ uri, etag: etags?.[at] ?? null })) };
}

/** Only inputs of `encode` are mutated and reduced. */
export const crosscheck: Crosscheck = {
  compare,
  *read(paths) {
    for (const path of paths) yield { ...sampleOf(readEntries(path), DEFAULT_PBITS), origin: path };
  },
  mutate(sample, random) {
    if (sample.op !== 'encode') return undefined;
    const { entries, pbits } = partsOf(sample);
    if (entries.length < 2 || random.integer(0, 1) === 0) return sampleOf(entries, random.integer(0, 31));
    return sampleOf(entries.toSpliced(random.integer(0, entries.length - 1), 1), pbits);
  },
  async reduce(reduction) {
    if (reduction.sample.op !== 'encode') return;
    const { entries, pbits } = partsOf(reduction.sample);
    const needed = await minimise(
      entries,
      async (part) => part.length > 0 && reduction.attempt(sampleOf(part, pbits)),
    );
    await reduction.attempt(sampleOf(needed, DEFAULT_PBITS));
  },
  async anonymise(reduction) {
    if (reduction.sample.op !== 'encode') return;
    const { entries, pbits } = partsOf(reduction.sample);
    const plain = entries.map(({ etag }, at) => ({ uri: `https://example.com/${at}`, etag: etag && '"a"' }));
    await reduction.attempt(sampleOf(plain, pbits));
  },
};
