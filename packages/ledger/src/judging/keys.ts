import { mistypedKeys } from '@conformkit/core';
import type { Output } from '#schemas/output';

/** The keys of each operation's output. */
export const LOAD_KEYS = ['errors', 'directives', 'accounts', 'balances', 'lots'];
export const QUERY_KEYS = ['columns', 'rows', 'queryError'];

export function misspeltKeysIn(output: Output): string[] {
  const ofErrors = (output.errors ?? []).flatMap((error) =>
    mistypedKeys(error, ['phase', 'message'], 'An error'),
  );
  return [...mistypedKeys(output, [...LOAD_KEYS, ...QUERY_KEYS]), ...new Set(ofErrors)];
}
