import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, InputError } from '@conformkit/core';
import { slugOf } from '../domain/selection.js';
import { TestsToml } from './tests-toml.js';

/**
 * Accepts the cases of the exercises that a track has, except those that its tests.toml files exclude. `track` is the
 * track's repository, its folder of exercises, or the folder of one exercise.
 */
export function trackFilter(track: string): (testCase: Case) => boolean {
  if (!existsSync(track)) throw new InputError('no such folder', { file: track });
  const practice = join(track, 'exercises/practice');
  const root = existsSync(practice) ? practice : track;
  const isOneExercise = existsSync(join(root, '.meta/tests.toml'));

  function tomlOf(slug: string): TestsToml | undefined {
    const folder = join(root, isOneExercise ? '..' : '.', slug);
    if (isOneExercise && folder !== join(root, '.')) return undefined;
    return existsSync(folder) ? new TestsToml(folder) : undefined;
  }

  const tomls = new Map<string, TestsToml | undefined>();
  return (testCase) => {
    const slug = slugOf(testCase);
    if (!tomls.has(slug)) tomls.set(slug, tomlOf(slug));
    return tomls.get(slug)?.includes(testCase) === true;
  };
}
