// Many cases can share one large file. A stored document holds its text once, and each case refers to it.
import { hash } from 'node:crypto';
import type { JsonDocument } from './document.js';
import type { JsonPath } from './syntax.js';

type Texts = Record<string, string>;

/** The stored form of an item: `fileRefs` gives each file's key in the document's `fileTexts`. */
export type Packed<T> = Omit<T, 'files'> & { fileRefs?: Texts };

/** Gathers the distinct texts of a document's files. `unpackFiles` reverses it. */
export class FilePacker {
  readonly #keys = new Map<string, string>();

  /** A copy of the item with `fileRefs` in place of `files`. */
  pack<T extends { files?: Texts }>({ files, ...rest }: T): Packed<T> {
    if (!files) return rest;
    const refs = Object.entries(files).map(([name, text]) => [name, this.#keyOf(text)]);
    return { ...rest, fileRefs: Object.fromEntries(refs) };
  }

  /** The document's `fileTexts`, for the items packed so far. Undefined if they have no files. */
  fileTexts(): Texts | undefined {
    if (this.#keys.size === 0) return undefined;
    return Object.fromEntries([...this.#keys].map(([text, key]) => [key, text]));
  }

  /** A key depends only on the text, so a file under version control changes no more than it must. */
  #keyOf(text: string): string {
    // UTF-8 would make all lone surrogates, which stand for raw bytes, the same.
    const key = this.#keys.get(text) ?? hash('sha256', Buffer.from(text, 'utf16le')).slice(0, 24);
    this.#keys.set(text, key);
    return key;
  }
}

/** The item at `path` in a checked document, with `files` in place of `fileRefs`. Throws `InputError`. */
export function unpackFiles<T extends { files?: Texts; fileRefs?: Texts }>(
  { fileRefs, ...rest }: T,
  fileTexts: Texts,
  document: JsonDocument,
  path: JsonPath,
): Omit<T, 'fileRefs'> {
  if (!fileRefs) return rest;
  const files = Object.entries(fileRefs).map(([name, key]) => {
    if (!Object.hasOwn(fileTexts, key))
      throw document.error([...path, 'fileRefs', name], `"fileTexts" has no key ${JSON.stringify(key)}`);
    return [name, fileTexts[key]];
  });
  return { ...rest, files: { ...rest.files, ...Object.fromEntries(files) } };
}
