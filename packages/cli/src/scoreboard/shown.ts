// How the HTML and Markdown reports show values, rules, harms and claims.
import type { Cause, Harm, Rule } from '@conformkit/core';
import { type Report, type Result, stringifyJson } from '@conformkit/core/internal';
import { tallyOf } from '../reporters/tally.js';
import { firstLine } from '../reporters/wording.js';
import { inline, multiline, plural } from '../terminal/text.js';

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

/** What the score leaves out and why, in a sentence, or an empty string. */
export function unclaimedNote(report: Report): string {
  const { unclaimed } = tallyOf(report);
  if (unclaimed === 0) return '';
  const reasons = new Set(
    report.results.flatMap((result) => (result.unclaimed ? firstLine(result.message) : [])),
  );
  return inline(
    `${plural(unclaimed, 'case')} not claimed, and left out of the score: ${[...reasons].join('; ')}`,
  );
}
