import { dirname, join, posix } from 'node:path';
import type { StoredCase } from '#schemas/case-file';
import { InputError } from '../errors.js';
import { readText } from '../files/read.js';
import { RELATIVE_PATH, staysInside } from '../files/relative-path.js';
import type { JsonDocument } from '../json/document.js';
import type { JsonPath } from '../json/syntax.js';

/** What is wrong with a name among those of the files that one case stages, if anything. */
function stagedNameProblem(name: string, names: readonly string[]): string | undefined {
  if (!staysInside(name) || name.split('/').includes('.')) return `expected ${RELATIVE_PATH}`;
  for (let folder = posix.dirname(name); folder !== '.'; folder = posix.dirname(folder)) {
    if (names.includes(folder)) return `"${folder}" is both a file and a folder`;
  }
  return undefined;
}

/** Checks that the keys of the object at `path` can be the names of a case's files. Throws `InputError`. */
export function checkFileNames(document: JsonDocument, path: JsonPath): void {
  const names = Object.keys(document.at(path) ?? {});
  for (const name of names) {
    const problem = stagedNameProblem(name, names);
    if (problem) throw document.error([...path, name], problem);
  }
}

/** Gathers the files of cases, reading each fixture once. */
export class Fixtures {
  readonly #texts = new Map<string, string>();

  /** The inline files of the case at `path`, and the texts of its fixtures. */
  filesOf(document: JsonDocument, path: JsonPath, { files, fixtures }: StoredCase): StoredCase['files'] {
    if (!files && !fixtures) return undefined;
    const names = [...Object.keys(files ?? {}), ...Object.keys(fixtures ?? {})];
    for (const [index, name] of names.entries()) {
      const problem =
        names.indexOf(name) < index ? 'this name is also in "files"' : stagedNameProblem(name, names);
      if (problem)
        throw document.error(
          [...path, fixtures && Object.hasOwn(fixtures, name) ? 'fixtures' : 'files', name],
          problem,
        );
    }
    const read = Object.entries(fixtures ?? {}).map(([name, source]) => [
      name,
      this.#read(document, [...path, 'fixtures', name], source),
    ]);
    return { ...files, ...Object.fromEntries(read) };
  }

  #read(document: JsonDocument, path: JsonPath, source: string): string {
    if (!staysInside(source)) throw document.error(path, `expected ${RELATIVE_PATH}`);
    const file = join(dirname(document.file), source);
    try {
      const text = this.#texts.get(file) ?? readText(file);
      this.#texts.set(file, text);
      return text;
    } catch (error) {
      throw error instanceof InputError ? document.error(path, error.message, 'missing-fixture') : error;
    }
  }
}
