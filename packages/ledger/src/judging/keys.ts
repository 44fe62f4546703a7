import { didYouMean } from '@conformkit/core';
import type { Output } from '#schemas/output';

/** The keys of each operation's output. */
export const LOAD_KEYS = ['errors', 'directives', 'accounts', 'balances'];
export const QUERY_KEYS = ['columns', 'rows', 'queryError'];

/** A hint for each unknown key that looks like a misspelling of a known key that the object lacks. */
export function nearMisses(object: object, known: readonly string[], owner: string): string[] {
  const lacking = known.filter((key) => !Object.hasOwn(object, key));
  return Object.keys(object)
    .filter((key) => !known.includes(key))
    .flatMap((key) => {
      const hint = didYouMean(key, lacking);
      return hint ? [`${owner} has the unknown key ${JSON.stringify(key)}.${hint}`] : [];
    });
}

export function misspeltKeysIn(output: Output): string[] {
  const ofErrors = (output.errors ?? []).flatMap((error) =>
    nearMisses(error, ['phase', 'message'], 'An error'),
  );
  return [...nearMisses(output, [...LOAD_KEYS, ...QUERY_KEYS], 'The output'), ...new Set(ofErrors)];
}
