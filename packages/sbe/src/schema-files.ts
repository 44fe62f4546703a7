import { dirname, relative, resolve, sep } from 'node:path';
import { type Case, InputError } from '@conformkit/core';
import { SbeError } from './reference/error.js';
import type { Model } from './reference/model.js';
import { readXmlFile } from './reference/schema/read-file.js';
import { loadModel } from './reference/schema.js';

/** Runs a step on what the user gave, so that its `SbeError` is the user's mistake. */
export function asInput<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof SbeError ? new InputError(error.message) : error;
  }
}

/** Gathers files for a case, under names that keep their places relative to each other. */
export class FileSet {
  readonly #texts = new Map<string, string>();

  constructor(private readonly notice: (message: string) => void) {}

  add(file: string, text: string): void {
    this.#texts.set(resolve(file), text);
  }

  /** Loads a schema, and adds it and all that it includes. `shownAs` is a further name for it. */
  addSchema(file: string, shownAs = file): Model {
    const isNew = !this.#texts.has(resolve(file));
    const model = asInput(() =>
      loadModel(file, (path) => {
        const text = readXmlFile(path);
        this.add(path, text);
        if (path === file) this.add(shownAs, text);
        return text;
      }),
    );
    for (const warning of isNew ? model.warnings : []) this.notice(`warning: ${warning}`);
    return model;
  }

  nameOf(file: string): string {
    const paths = [...this.#texts.keys()];
    let root = dirname(resolve(file));
    while (paths.some((path) => relative(root, path).startsWith(`..${sep}`))) root = dirname(root);
    return relative(root, file).replaceAll(sep, '/');
  }

  files(): Record<string, string> {
    return Object.fromEntries([...this.#texts].map(([path, text]) => [this.nameOf(path), text]));
  }
}

let last: { files: Case['files']; name: string; model: Model } | undefined;

/** The schema that a case names, from its files, or nothing if the reference cannot load it. */
export function modelIn({ files = {}, input }: Case): Model | undefined {
  const name = String(Object(input).schema);
  const same =
    last?.name === name && Object.entries(files).every(([file, text]) => last?.files?.[file] === text);
  if (same) return last?.model;
  try {
    last = { files, name, model: loadModel(name, (path) => files[path.replaceAll(sep, '/')] ?? '') };
    return last.model;
  } catch (error) {
    if (error instanceof SbeError) return undefined;
    throw error;
  }
}
