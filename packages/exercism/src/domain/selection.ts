import { type Case, didYouMean, InputError, type NamedPart } from '@conformkit/core';

export const slugOf = ({ op }: Pick<Case, 'op'>): string => op.slice(0, op.indexOf('/'));

/** The slugs given with `--exercise`. An unknown one is an error. */
export function chosenSlugs(
  values: readonly string[],
  known: ReadonlySet<string>,
  errorPrefix: string,
): string[] {
  const slugs = values.flatMap((value) => value.split(','));
  const unknown = slugs.find((slug) => !known.has(slug));
  if (unknown !== undefined)
    throw new InputError(`${errorPrefix} ${JSON.stringify(unknown)}.${didYouMean(unknown, known)}`);
  return slugs;
}

export function namedExercises(values: readonly string[] = []): NamedPart[] {
  const slugs = values.flatMap((value) => value.split(','));
  return slugs.map((slug) => ({
    name: `exercise ${slug}`,
    includes: (testCase) => slugOf(testCase) === slug,
  }));
}

export function ofExercises<C extends Case>(cases: readonly C[], values: readonly string[] = []): C[] {
  const slugs = chosenSlugs(values, new Set(cases.map(slugOf)), 'the suite has no exercise');
  return cases.filter((testCase) => slugs.length === 0 || slugs.includes(slugOf(testCase)));
}
