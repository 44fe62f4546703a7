import { type Case, didYouMean, type JsonObject, mistypedKeys, stringifyJson } from '@conformkit/core';
import type { LedgerInput } from '#schemas/input';
import { DIALECTS } from '../domain/dialects.js';

const NO_CONVERSION = 'it converts between formats, for which the driver protocol has no operation';

/** What is wrong with the way that a reply to `describe` lists its formats. */
function mistakeIn(description: JsonObject): string | undefined {
  const { formats } = description;
  if (formats === undefined || formats === null)
    return mistypedKeys(description, ['formats'], 'The reply to "describe"')[0];
  if (!Array.isArray(formats)) return `"formats" must be a list, not ${stringifyJson(formats)}.`;
  const unknown = formats.find((name) => !DIALECTS.some((dialect) => dialect === name));
  if (unknown === undefined) return undefined;
  const valid = `Valid names: ${DIALECTS.join(', ')}.${didYouMean(String(unknown), DIALECTS)}`;
  return `"formats" has the unknown name ${stringifyJson(unknown)}. ${valid}`;
}

/** Why a case is not sent to an implementation, or `undefined` if it lists the case's format. */
export function whyNotSent(description: JsonObject, testCase: Case): string | undefined {
  const { format } = testCase.input as unknown as LedgerInput;
  const { formats } = description;
  if ((Array.isArray(formats) ? formats : ['beancount']).includes(format)) return undefined;
  const reason = `the implementation does not read the ${format} format`;
  const mistake = mistakeIn(description);
  return mistake ? `${reason}. ${mistake}` : reason;
}

/**
 * Why `--fail-unsupported` does not apply to a case. A list of formats with a mistake in it exempts no case, since
 * it may have been meant to name any format.
 */
export function unclaimed(description: JsonObject, testCase: Case): string | undefined {
  if (testCase.op === 'convert') return NO_CONVERSION;
  return mistakeIn(description) ? undefined : whyNotSent(description, testCase);
}
