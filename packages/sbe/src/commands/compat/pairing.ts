import type { BitSet, Composite, Data, Enum, Field, Group, Member, Model } from '../../reference/model.js';
import type { Numeric } from '../../reference/primitives.js';

export interface Pair<T> {
  older: T;
  newer: T;
}

/** Which elements of two versions are the same ones. */
export interface Pairing<T> {
  kept: Pair<T>[];
  removed: T[];
  added: T[];
}

type Test<T> = (older: T, newer: T) => boolean;

/** Each test pairs up what those before it have left. */
function pairUp<T>(olders: readonly T[], newers: readonly T[], tests: Test<T>[]): Pairing<T> {
  const partners = new Map<T, T>();
  const free = new Set(newers);
  for (const test of tests) {
    for (const older of olders.filter((element) => !partners.has(element))) {
      const newer = [...free].find((candidate) => test(older, candidate));
      if (newer === undefined) continue;
      partners.set(older, newer);
      free.delete(newer);
    }
  }
  return {
    kept: olders.flatMap((older) =>
      partners.has(older) ? [{ older, newer: partners.get(older) as T }] : [],
    ),
    removed: olders.filter((older) => !partners.has(older)),
    added: [...free],
  };
}

const sameName: Test<{ name: string }> = (older, newer) => older.name === newer.name;
const sameId: Test<{ id: number }> = (older, newer) => older.id === newer.id;
const sameOffset: Test<Member> = (older, newer) =>
  older.offset === newer.offset && older.type.size > 0 === newer.type.size > 0;

/** Only the template id is on the wire. A name that moves to another id counts if no message takes over the old id. */
export function pairMessages({ older, newer }: Pair<Model>) {
  const names = new Set(older.messages.map(({ name }) => name));
  return pairUp(older.messages, newer.messages, [
    (a, b) => sameId(a, b) && (sameName(a, b) || !names.has(b.name)),
    sameName,
    sameId,
  ]);
}

/** A part may change its name, its id or both, but one that says it came after `version` is not an old one renamed. */
export function pairParts<T extends Field | Group | Data>(
  olders: T[],
  newers: T[],
  version: number,
): Pairing<T> {
  const names = new Set(olders.map(({ name }) => name));
  const isOld = ({ sinceVersion }: T): boolean => sinceVersion <= version;
  const samePlace: Test<T> = (a, b) =>
    'offset' in a && 'offset' in b ? sameOffset(a, b) : olders.indexOf(a) === newers.indexOf(b);
  return pairUp(olders, newers, [
    (a, b) => sameName(a, b) && sameId(a, b) && isOld(b),
    (a, b) => sameName(a, b) && samePlace(a, b) && isOld(b),
    (a, b) => sameId(a, b) && samePlace(a, b) && isOld(b) && !names.has(b.name),
    sameName,
    (a, b) => sameId(a, b) && isOld(b),
    (a, b) => samePlace(a, b) && isOld(b),
  ]);
}

export function pairMembers({ older, newer }: Pair<Composite>): Pairing<Member> {
  return pairUp(older.members, newer.members, [sameName, sameOffset]);
}

/** A valid value with its code, or a choice with its bit. */
export interface NamedCode {
  name: string;
  code: Numeric;
}

function codesOf(type: Enum | BitSet): NamedCode[] {
  return [...(type.kind === 'enum' ? type.codes : type.bits)].map(([name, code]) => ({ name, code }));
}

export function pairCodes({ older, newer }: Pair<Enum | BitSet>): Pairing<NamedCode> {
  return pairUp(codesOf(older), codesOf(newer), [sameName, (a, b) => String(a.code) === String(b.code)]);
}
