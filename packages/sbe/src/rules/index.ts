import type { Case, Rule } from '@conformkit/core';
import { HEADINGS } from './headings.js';

const STANDARD =
  'https://github.com/FIXTradingCommunity/fix-simple-binary-encoding/blob/4a10c7f402d7439249209e22b82cecac50bb01ca/v1-0-STANDARD/doc';

/** A whole message rests on both chapters about the wire format. */
const WIRE_FORMAT = ['SBE 1.0, Field Encoding', 'SBE 1.0, Message Structure'];

function ruleOf(text: string, chapters = Object.entries(HEADINGS)): Rule {
  const [, heading = ''] = /^SBE 1\.0, (.+)$/.exec(text) ?? [];
  const [chapter] = chapters.find(([, headings]) => headings.includes(heading)) ?? [];
  if (!chapter) return { text };
  const anchor = heading.toLowerCase().replace(/[<>]/g, '').replaceAll(' ', '-');
  return { text, url: `${STANDARD}/${chapter}.md#${anchor}` };
}

export function rulesOf({ specRef = 'SBE 1.0' }: Case): Rule[] {
  return (specRef === 'SBE 1.0' ? WIRE_FORMAT : [specRef]).map((text) => ruleOf(text));
}

/** The rule under a heading. If two chapters have it, the later one is meant, which is about extending a schema. */
export function extensionRule(heading: string): Rule {
  return ruleOf(`SBE 1.0, ${heading}`, Object.entries(HEADINGS).reverse());
}
