import type { Case } from './case.js';

/** One of the sources that decide a case. */
export interface Rule {
  /** Its name, such as `ECMA-427 5.6.4 Name`. */
  text: string;
  /** The clause, at a fixed commit of its spec. */
  url?: string;
  /** What a reader should know of it, such as `newer than purl-spec v1.0.0`. */
  note?: string;
}

/** Gives the rules that a case rests on, from its `specRef` or from its place in an upstream suite. */
export type RulesOf = (testCase: Case) => Rule[];

/** The rule for a text such as `RFC 3986 2.1`. Any other text gets no link. */
export function rfcRule(text: string): Rule {
  const [, rfc, section] = /^RFC (\d+) (?:section )?(\d+(?:\.\d+)*)$/.exec(text) ?? [];
  return rfc ? { text, url: `https://www.rfc-editor.org/rfc/rfc${rfc}#section-${section}` } : { text };
}
