import { type Case, isJsonObject } from '@conformkit/core';

/** The name of the law that a case checks. Such a case has `{"$law": name}` in place of an expected value. */
export const lawOf = ({ expected }: Case): string | undefined =>
  isJsonObject(expected) && typeof expected.$law === 'string' ? expected.$law : undefined;
