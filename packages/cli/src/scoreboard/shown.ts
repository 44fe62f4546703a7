// How the HTML and Markdown reports show values, rules and harms.
import type { Cause, Harm, Rule } from '@conformkit/core';
import { type Report, type Result, stringifyJson } from '@conformkit/core/internal';
import { inline, multiline } from '../terminal/text.js';

const HARM_NAMES: Record<Harm, string> = {
  'wrong-answer': 'Wrong answer',
  crash: 'Crash or hang',
  refused: 'Valid input refused',
  accepted: 'Invalid input accepted',
  recommendation: 'Recommendation not followed',
};

/** A crosscheck does not say which side is right. */
const DISAGREEMENTS: Record<Harm, string> = {
  ...HARM_NAMES,
  'wrong-answer': 'Different answers',
  refused: 'Only the first refuses',
  accepted: 'Only the second refuses',
  recommendation: 'Minor difference',
};

export function harmName({ harm }: Cause, { crosscheck }: Report): string {
  return (crosscheck ? DISAGREEMENTS : HARM_NAMES)[harm];
}

/** A value as JSON, on one line if it is short. */
export function textOf(value: unknown): string {
  const short = stringifyJson(value);
  return multiline(short.length > 100 ? stringifyJson(value, 2) : short);
}

function webAddress(url: string | undefined): string | undefined {
  if (url === undefined || !URL.canParse(url)) return undefined;
  const { protocol, href } = new URL(url);
  return protocol === 'https:' || protocol === 'http:' ? href : undefined;
}

/** A result's rules, safe to show. A stored report may come from anyone, so only http and https links are kept. */
export function rulesOf({ rules, specRef }: Result): Rule[] {
  if (!rules?.length) return specRef ? [{ text: inline(specRef) }] : [];
  return rules.map(({ text, url, note }) => ({
    text: inline(text),
    url: webAddress(url),
    note: note && inline(note),
  }));
}
