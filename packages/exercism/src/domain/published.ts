import { hash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { type Case, JsonDocument, stringifyJson } from '@conformkit/core';
import { uuidOf } from './profiles/uuid.js';

const FILE = fileURLToPath(new URL('../published.json', import.meta.url));
let marks: Set<string> | undefined;
const known = new WeakMap<Case, boolean>();

/** A hash of a case's uuid and content, so that a published case counts as new once it is edited or copied. */
export function publishedMark(testCase: Case): string {
  const { op, input, expected, rejects } = testCase;
  return hash('sha256', stringifyJson([uuidOf(testCase), op, input, expected, rejects])).slice(0, 8);
}

/** Whether the case is in the commit that the kit pins. */
export function isPublished(testCase: Case): boolean {
  marks ??= new Set(String(JsonDocument.read(FILE).at(['marks'])).split(' '));
  const result = known.get(testCase) ?? marks.has(publishedMark(testCase));
  known.set(testCase, result);
  return result;
}
