import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, didYouMean, InputError, type NamedPart } from '@conformkit/core';

export const slugOf = ({ op }: Pick<Case, 'op'>): string => op.slice(0, op.indexOf('/'));

/** The slugs in some values of `--exercise`, each of which must be among the known ones. */
export function chosenSlugs(
  values: readonly string[],
  known: ReadonlySet<string>,
  lacking: string,
): string[] {
  const slugs = values.flatMap((value) => value.split(','));
  const unknown = slugs.find((slug) => !known.has(slug));
  if (unknown !== undefined)
    throw new InputError(`${lacking} ${JSON.stringify(unknown)}.${didYouMean(unknown, known)}`);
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

/** A filter for the cases of the exercises that a track has, less those that it leaves out. */
export async function trackFilter(track: string): Promise<(testCase: Case) => boolean> {
  const { TestsToml } = await import('./formats/tests-toml.js');
  if (!existsSync(track)) throw new InputError('no such folder', { file: track });
  const root = existsSync(join(track, 'exercises/practice')) ? join(track, 'exercises/practice') : track;
  const tomls = new Map<string, InstanceType<typeof TestsToml> | undefined>();
  const isOneExercise = existsSync(join(root, '.meta/tests.toml'));
  return (testCase) => {
    const slug = slugOf(testCase);
    const folder = join(root, isOneExercise ? '..' : '.', slug);
    if (!tomls.has(slug))
      tomls.set(
        slug,
        existsSync(folder) && (!isOneExercise || folder === join(root, '.'))
          ? new TestsToml(folder)
          : undefined,
      );
    return tomls.get(slug)?.includes(testCase) === true;
  };
}
