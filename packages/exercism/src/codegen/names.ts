import type { TemplateSet } from '#schemas/template';

export type Style = NonNullable<TemplateSet['naming']['constant']>;

const WORD = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g;

/** Any text as an identifier of ASCII letters and digits. `keep` leaves it as it is. */
export function styled(text: string, style: Style): string {
  if (style === 'keep') return text;
  const unaccented = text.normalize('NFKD').replace(/['’\p{M}]/gu, '');
  const words = (unaccented.match(WORD) ?? ['x']).map((word) => word.toLowerCase());
  if (/^\d/.test(words[0] ?? '')) words.unshift('n');
  if (style === 'snake') return words.join('_');
  if (style === 'upper') return words.join('_').toUpperCase();
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  if (style === 'camel') return [words[0], ...capitalised.slice(1)].join('');
  return capitalised.join('');
}

/** Hands out names that differ from each other and from some that are taken. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** `suffix` is tried first, then numbers. */
  claim(wanted: string, suffix = '_'): string {
    let name = this.#taken.has(wanted) ? wanted + suffix : wanted;
    for (let number = 2; this.#taken.has(name); number++) name = `${wanted}${suffix}${number}`;
    this.#taken.add(name);
    return name;
  }
}

/** Strings and `//` comments, members such as `.name`, and last an identifier with the dot that may follow it. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|(?<=[^.]\.)\w+|([A-Za-z_]\w*\.?)/g;

/** The identifiers that some code uses, so that a template can import only those. A qualifier keeps its dot: `math.`. */
export function identifiersIn(code: string): string[] {
  return [...new Set([...code.matchAll(TOKEN)].flatMap(([, name]) => name ?? []))];
}
