import { createRequire } from 'node:module';

/** ` Did you mean "x"?` for the candidate nearest to a mistyped word, or nothing when none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  // Required here, since only a run that is about to fail needs it.
  const { distance }: typeof import('fastest-levenshtein') = createRequire(import.meta.url)(
    'fastest-levenshtein',
  );
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const apart = known.endsWith(`:${typed}`) ? 1 : distance(typed, known);
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`;
}

/**
 * One sentence for each key of `object` that looks like a typo of a `known` key that it lacks.
 *
 * @example mistypedKeys({ subPath: 'a' }, ['subpath'])
 * // ['The output has the unknown key "subPath". Did you mean "subpath"?']
 */
export function mistypedKeys(object: object, known: readonly string[], owner = 'The output'): string[] {
  const missing = known.filter((key) => !Object.hasOwn(object, key));
  return Object.keys(object)
    .filter((key) => !known.includes(key))
    .flatMap((key) => {
      const hint = didYouMean(key, missing);
      return hint ? [`${owner} has the unknown key ${JSON.stringify(key)}.${hint}`] : [];
    });
}
