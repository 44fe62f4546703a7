import { AssertionError } from 'node:assert';
import { excerpt, type Result, stringifyJson } from '@conformkit/core/internal';

/** An error whose `expected` and `actual` vitest shows as a diff. */
export function failureOf({
  op,
  input,
  files = {},
  message,
  specRef,
  rules = specRef ? [{ text: specRef }] : [],
  rejects,
  expected,
  actual,
  rejection,
  compared,
  unexpected,
  reason,
}: Result): Error {
  const text = [
    unexpected ? `It may not be unsupported: ${message}` : message,
    ...(reason ? [reason] : []),
    ...Object.entries(files).map(([name, content]) => `${name}:\n${excerpt(content, 2000)}`),
    `${op} ${excerpt(stringifyJson(input), 2000)}`,
    ...rules.map(({ text, note, url }) =>
      ['Rule:', text, note && `(${note})`, url].filter(Boolean).join(' '),
    ),
  ].join('\n');
  if (actual === undefined && rejection === undefined) return new Error(text);
  const sides = compared ?? {
    expected: rejects ? 'a rejection' : expected,
    actual: rejection === undefined ? actual : `a rejection: ${rejection}`,
  };
  return new AssertionError({ message: text, ...sides });
}
