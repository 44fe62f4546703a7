export const OPS = ['parse', 'build', 'roundtrip'] as const;
export const PLACES = ['namespace', 'name', 'version', 'qualifiers', 'subpath'] as const;

export type Op = (typeof OPS)[number];
/** A component that holds free text. */
export type Place = (typeof PLACES)[number];
export type Pair = readonly [key: string, value: string];

/** The answer to a case: decoded, canonical components. An absent one is empty. */
export interface Purl {
  readonly type: string;
  readonly namespace: string;
  readonly name: string;
  readonly version: string;
  readonly qualifiers: Readonly<Record<string, string>>;
  readonly subpath: string;
}

/**
 * An input in the making. Its text is decoded for `build` and encoded otherwise. An empty component is written
 * with its separator, an undefined one without.
 */
export interface Draft {
  scheme: string;
  type: string;
  namespace?: string | undefined;
  name?: string | undefined;
  version?: string | undefined;
  qualifiers?: readonly (Pair | readonly [key: string])[] | undefined;
  subpath?: string | undefined;
}

/** One departure from the canonical spelling. */
export interface Twist {
  readonly description: string;
  /** A twist shrinks to one whose traits are some of its own. */
  readonly traits: readonly string[];
  /** `either`: rejecting is sound, and so is the answer. */
  readonly verdict: 'accept' | 'either' | 'reject';
  readonly at: Place | 'scheme' | 'type';
  /** Default: all. */
  readonly ops?: readonly Op[];
  /** Default: the clause of `at`. */
  readonly specRef?: string;
  /** Set for a rule of these types. The first of several stands for all, so a missing rule is one finding. */
  readonly types?: readonly string[];
  /** Text to put at `at`, for a twist that the plain text gives no hold. */
  readonly needs?: string;
  /** The parts of the draft that change, or nothing if the twist does not fit. */
  change(draft: Draft, purl: Purl, op: Op): Partial<Draft> | undefined;
}

/** All that a case is made from. */
export interface Sketch {
  readonly op: Op;
  readonly purl: Purl;
  readonly twists: readonly Twist[];
}

/** The qualifier whose value is the text at `qualifiers`. */
export const FREE_KEY = 'a';

export function textAt(purl: Purl, place: Place): string {
  return place === 'qualifiers' ? (purl.qualifiers[FREE_KEY] ?? '') : purl[place];
}

/** Sets a qualifier, or with an empty value removes it. */
export function withQualifier(purl: Purl, key: string, value: string): Purl {
  const others = Object.entries(purl.qualifiers).filter(([other]) => other !== key);
  return { ...purl, qualifiers: Object.fromEntries(value ? [...others, [key, value]] : others) };
}

export function withText(purl: Purl, place: Place, text: string): Purl {
  return place === 'qualifiers' ? withQualifier(purl, FREE_KEY, text) : { ...purl, [place]: text };
}

/** Whether a slash here divides segments, rather than being data. */
export function isPath(place: Place): boolean {
  return place === 'namespace' || place === 'subpath';
}

/** The qualifiers in the order of their keys. */
export function pairsOf({ qualifiers }: Purl): Pair[] {
  return Object.entries(qualifiers).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Each text that a PURL holds, with its place. */
export function textsOf(purl: Purl): [Place, string][] {
  return PLACES.flatMap((place): [Place, string][] => {
    if (place === 'qualifiers') return pairsOf(purl).map(([, value]) => [place, value]);
    return purl[place] ? [[place, purl[place]]] : [];
  });
}
