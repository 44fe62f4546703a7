import { type Case, didYouMean, type JsonObject, mistypedKeys, stringifyJson } from '@conformkit/core';
import type { ConvertInput } from '#schemas/convert-input';
import type { LedgerInput } from '#schemas/input';
import { DIALECTS } from '../domain/dialects.js';

const DIRECTIONS = DIALECTS.flatMap((from) => DIALECTS.map((to) => `${from}-to-${to}`));

/** What is wrong with the way that a reply to `describe` lists its formats or its conversions. */
function mistakeIn(description: JsonObject, key: 'formats' | 'conversions'): string | undefined {
  const listed = description[key];
  if (listed === undefined || listed === null)
    return mistypedKeys(description, [key], 'The reply to "describe"')[0];
  if (!Array.isArray(listed)) return `"${key}" must be a list, not ${stringifyJson(listed)}.`;
  const names: string[] = key === 'formats' ? DIALECTS : DIRECTIONS;
  const unknown = listed.find((name) => !names.some((known) => known === name));
  if (unknown === undefined) return undefined;
  const examples = key === 'formats' ? `Valid names: ${names.join(', ')}.` : 'A name is FORMAT-to-FORMAT.';
  const valid = examples + didYouMean(String(unknown), names);
  return `"${key}" has the unknown name ${stringifyJson(unknown)}. ${valid}`;
}

function whyNotConverted(description: JsonObject, testCase: Case): string | undefined {
  const { source, target } = testCase.input as unknown as ConvertInput;
  const direction = `${source.format}-to-${target.format}`;
  const { conversions } = description;
  const listed = Array.isArray(conversions) ? conversions : [];
  if (listed.includes(direction) && DIRECTIONS.includes(direction)) return undefined;
  if (listed.length === 0) return 'the implementation lists no "conversions" in its reply to "describe"';
  return `the implementation does not convert ${source.format} to ${target.format}`;
}

function whyNotRead({ formats }: JsonObject, testCase: Case): string | undefined {
  const { format } = testCase.input as unknown as LedgerInput;
  if ((Array.isArray(formats) ? formats : ['beancount']).includes(format)) return undefined;
  return `the implementation does not read the ${format} format`;
}

const listFor = ({ op }: Case) => (op === 'convert' ? 'conversions' : 'formats');

/** Why a case is not sent to an implementation, or `undefined` if it lists the case's format or direction. */
export function whyNotSent(description: JsonObject, testCase: Case): string | undefined {
  const reason = (testCase.op === 'convert' ? whyNotConverted : whyNotRead)(description, testCase);
  const mistake = reason && mistakeIn(description, listFor(testCase));
  return mistake ? `${reason}. ${mistake}` : reason;
}

/**
 * Why `--fail-unsupported` does not apply to a case. A list with a mistake in it exempts no case, since it may have
 * been meant to name any format or direction.
 */
export function unclaimed(description: JsonObject, testCase: Case): string | undefined {
  return mistakeIn(description, listFor(testCase)) ? undefined : whyNotSent(description, testCase);
}
