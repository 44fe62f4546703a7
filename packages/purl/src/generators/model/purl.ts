export const OPS = ['parse', 'build', 'roundtrip'] as const;
export const TEXT_COMPONENTS = ['namespace', 'name', 'version', 'qualifiers', 'subpath'] as const;

export type Op = (typeof OPS)[number];
/** A component that holds free text. */
export type TextComponent = (typeof TEXT_COMPONENTS)[number];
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

/** Generators treat `qualifiers` as one text: the value of this key. */
export const FREE_KEY = 'a';

export function textAt(purl: Purl, component: TextComponent): string {
  return component === 'qualifiers' ? (purl.qualifiers[FREE_KEY] ?? '') : purl[component];
}

/** Sets a qualifier, or with an empty value removes it. */
export function withQualifier(purl: Purl, key: string, value: string): Purl {
  const others = Object.entries(purl.qualifiers).filter(([other]) => other !== key);
  return { ...purl, qualifiers: Object.fromEntries(value ? [...others, [key, value]] : others) };
}

export function withText(purl: Purl, component: TextComponent, text: string): Purl {
  return component === 'qualifiers' ? withQualifier(purl, FREE_KEY, text) : { ...purl, [component]: text };
}

/** Whether a slash here divides segments, rather than being data. */
export function isPath(component: TextComponent): boolean {
  return component === 'namespace' || component === 'subpath';
}

/** The qualifiers in the order of their keys. */
export function pairsOf({ qualifiers }: Purl): Pair[] {
  return Object.entries(qualifiers).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Each text that a PURL holds, with its component. */
export function textsOf(purl: Purl): [TextComponent, string][] {
  return TEXT_COMPONENTS.flatMap((component): [TextComponent, string][] => {
    if (component === 'qualifiers') return pairsOf(purl).map(([, value]) => [component, value]);
    return purl[component] ? [[component, purl[component]]] : [];
  });
}
