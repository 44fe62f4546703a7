import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean, JsonDocument } from '@conformkit/core';
import { type Settings, validate } from '#schemas/settings';

const FILE = 'codegen.json';
const FIRST = `{
  "settingsVersion": 1,
  "exercises": {}
}
`;

/** Hidden files, such as `.git`, do not count. */
function isEmpty(folder: string): boolean {
  if (!existsSync(folder)) return true;
  return statSync(folder).isDirectory() && readdirSync(folder).every((name) => name.startsWith('.'));
}

/** A track's settings file. */
export class TrackSettings {
  readonly content: Settings;

  private constructor(
    readonly document: JsonDocument,
    /** The text to write, if the file does not exist yet. */
    readonly unwritten?: string,
  ) {
    this.content = document.check(validate);
  }

  /** The settings that a first run writes. */
  static first(out: string): TrackSettings {
    return new TrackSettings(new JsonDocument(join(out, FILE), FIRST), FIRST);
  }

  /** The settings for the folder `out`. A folder that has exercises but no settings gives `undefined`. */
  static of(out: string, named: string | undefined): TrackSettings | undefined {
    const file = named ?? join(out, FILE);
    if (named !== undefined || existsSync(file)) return new TrackSettings(JsonDocument.read(file));
    return isEmpty(out) ? TrackSettings.first(out) : undefined;
  }

  /** Throws for an option that the template set does not have, or a value that it does not take. */
  checkOptions(choices: Readonly<Record<string, readonly unknown[]>>): void {
    const ofExercises = Object.keys(this.content.exercises ?? {}).map((slug) => [
      'exercises',
      slug,
      'options',
    ]);
    for (const path of [['options'], ...ofExercises]) {
      this.checkKeys(path, new Set(Object.keys(choices)), 'the templates have no such option');
      for (const [name, values] of Object.entries(choices)) {
        const given = this.document.at([...path, name]);
        if (given === undefined || values.length === 0 || values.includes(given)) continue;
        const allowed = values.map((value) => JSON.stringify(value)).join(', ');
        throw this.document.error([...path, name], `must be one of ${allowed}`);
      }
    }
  }

  /** Throws for a key of the object at `path` that is not among the known ones. */
  checkKeys(path: readonly (string | number)[], known: ReadonlySet<string>, problem: string): void {
    const unknown = Object.keys(this.document.at(path) ?? {}).find((key) => !known.has(key));
    if (unknown === undefined) return;
    const suggestion = didYouMean(unknown, known);
    const choices =
      suggestion || known.size > 20 || known.size === 0
        ? ''
        : ` There are: ${[...known].filter(Boolean).join(', ')}.`;
    throw this.document.error([...path, unknown], `${problem}.${suggestion}${choices}`);
  }
}
