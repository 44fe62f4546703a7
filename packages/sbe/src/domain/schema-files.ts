import { sep } from 'node:path';
import { type Case, type FileSet, InputError } from '@conformkit/core';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { readXmlFile } from '../reference/schema/read-file.js';
import { loadModel } from '../reference/schema.js';

/** Runs a step on the user's input, and reports an `SbeError` as a mistake in that input. */
export function asInput<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof SbeError ? new InputError(error.message) : error;
  }
}

/** Loads a schema, and adds it and all that it includes to the files. The schema is also added as `alias`. */
export function addSchema(
  files: FileSet,
  file: string,
  notice: (message: string) => void,
  alias = file,
): Model {
  const isNew = !files.has(file);
  const model = asInput(() =>
    loadModel(file, (path) => {
      const text = readXmlFile(path);
      files.add(path, text);
      if (path === file) files.add(alias, text);
      return text;
    }),
  );
  if (isNew) for (const warning of model.warnings) notice(`warning: ${warning}`);
  return model;
}

let last: { files: Case['files']; name: string; model: Model } | undefined;

/** The schema that a case names, from its files, or nothing if the reference cannot load it. */
export function modelIn({ files = {}, input }: Pick<Case, 'files' | 'input'>): Model | undefined {
  const name = String(Object(input).schema);
  const same =
    last?.name === name &&
    Object.keys(last.files ?? {}).length === Object.keys(files).length &&
    Object.entries(files).every(([file, text]) => last?.files?.[file] === text);
  if (same) return last?.model;
  try {
    last = { files, name, model: loadModel(name, (path) => files[path.replaceAll(sep, '/')] ?? '') };
    return last.model;
  } catch (error) {
    if (error instanceof SbeError) return undefined;
    throw error;
  }
}
