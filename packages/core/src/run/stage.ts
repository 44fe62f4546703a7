import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { InputError } from '../errors.js';
import { bytesOfText } from '../files/file-set.js';
import { RELATIVE_PATH, staysInside } from '../files/relative-path.js';
import { onFile } from '../files/system-error.js';
import { type TemporaryFolder, temporaryFolder } from '../files/temporary.js';
import { jsonEqual } from '../json/equal.js';
import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';

type Files = Readonly<Record<string, string>>;

/**
 * Holds one case's files on disk at a time. A path never shows two contents, and stays the same while the
 * files do, so an implementation may cache by path.
 */
export class Stage {
  #current?: { files: Files; folder: TemporaryFolder };

  put(files: Files): string {
    if (this.#current && jsonEqual(this.#current.files, files)) return this.#current.folder.path;
    this.clear();
    const outside = Object.keys(files).find((name) => !staysInside(name));
    if (outside !== undefined)
      throw new InputError(`a case has the file ${JSON.stringify(outside)}; expected ${RELATIVE_PATH}`);
    const folder = temporaryFolder();
    this.#current = { files, folder };
    for (const [name, text] of Object.entries(files)) {
      const path = join(folder.path, name);
      onFile(name, 'write', () => {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, bytesOfText(text));
      });
    }
    return folder.path;
  }

  /** The same value without the folder's path in its strings, so that results do not vary from run to run. */
  unplaced<T>(value: T): T {
    if (!this.#current) return value;
    const prefix = JSON.stringify(this.#current.folder.path + sep).slice(1, -1);
    const text = stringifyJson(value);
    return text.includes(prefix) ? (parseJson(text.replaceAll(prefix, '')) as T) : value;
  }

  clear(): void {
    this.#current?.folder.remove();
    this.#current = undefined;
  }
}
