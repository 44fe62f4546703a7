import { type Case, type CaseFinding, didYouMean } from '@conformkit/core';
import type { ConvertInput } from '#schemas/convert-input';
import { DIALECTS } from '../domain/dialects.js';

const KEYS = ['convert', 'warnings', 'directives', 'accounts', 'balance', 'balances', 'lots'];

/** What keeps a conversion from ever being judged. */
export function* conversionFindings(testCase: Case): Generator<CaseFinding> {
  const input = testCase.input as unknown as ConvertInput;
  const { inline, file } = input.source;
  const severity = testCase.skip === undefined ? 'error' : 'warning';
  if (inline === undefined && !Object.hasOwn(testCase.files ?? {}, file ?? '')) {
    const message = file ? `there is no file "${file}"` : 'the source has neither "inline" nor "file"';
    yield { testCase, rule: 'missing-fixture', severity, message };
  }
  const never = (at: string[], message: string): CaseFinding => ({
    testCase,
    at,
    rule: 'unchecked-conversion',
    severity: 'warning',
    message: `the case can never pass: ${message}`,
  });
  for (const { format } of [input.source, input.target]) {
    if (!DIALECTS.includes(format))
      yield never([], `"${format}" is no format.${didYouMean(format, DIALECTS)}`);
  }
  for (const key of Object.keys(Object(testCase.expected))) {
    if (!KEYS.includes(key))
      yield never(['expected', key], `"${key}" is not checked.${didYouMean(key, KEYS)}`);
    else if (key === 'lots' && input.target.format !== 'beancount')
      yield never(['expected', key], '"lots" is checked only in Beancount');
  }
}
