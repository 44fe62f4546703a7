import { existsSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { isJsonObject, JsonDocument } from '@conformkit/core';
import { type TrackConfigFile, validate } from '#schemas/track-config';

/** The nearest config.json at or above a folder that lists exercises. The search ends at the top of a repository. */
function find(folder: string): JsonDocument | undefined {
  const file = join(folder, 'config.json');
  const document = existsSync(file) ? JsonDocument.read(file) : undefined;
  if (isJsonObject(document?.at(['exercises']))) return document;
  const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
  return isTop ? undefined : find(dirname(folder));
}

/** A track's `config.json`, if the folder of exercises is in a track. */
export class TrackConfig {
  readonly #content?: TrackConfigFile;

  constructor(private readonly out: string) {
    this.#content = find(resolve(out))?.check(validate);
  }

  get exists(): boolean {
    return this.#content !== undefined;
  }

  /** Why the track does not want this exercise. A deprecated exercise that it still has is kept up to date. */
  reasonToLeave(slug: string): string | undefined {
    const { foregone = [], practice = [] } = this.#content?.exercises ?? {};
    if (foregone.includes(slug)) return 'foregone in config.json';
    const isDeprecated = practice.some(
      (exercise) => exercise.slug === slug && exercise.status === 'deprecated',
    );
    return isDeprecated && !existsSync(join(this.out, slug)) ? 'deprecated in config.json' : undefined;
  }

  /** The track's name for a file of this kind and extension. `names` has the slug in each style. */
  fileName(kind: 'test' | 'solution', extension: string, names: Record<string, string>): string | undefined {
    const pattern = this.#content?.files?.[kind]?.find((candidate) => extname(candidate) === extension);
    return pattern?.replace(
      /%\{(kebab|snake|camel|pascal)_slug\}/g,
      (whole, style: string) => names[style === 'kebab' ? 'slug' : style] ?? whole,
    );
  }
}
