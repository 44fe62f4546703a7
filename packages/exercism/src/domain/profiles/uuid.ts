import type { Case } from '@conformkit/core';

/** The uuid that a canonical case's id ends in. */
export function uuidOf({ id }: Pick<Case, 'id'>): string | undefined {
  return /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?=(?:~\d+)?$)/.exec(id)?.[0];
}
