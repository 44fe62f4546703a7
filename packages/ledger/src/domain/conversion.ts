import type { Case } from '@conformkit/core';
import type { ConvertInput } from '#schemas/convert-input';
import { type Dialect, EXTENSIONS } from './dialects.js';

export interface Conversion {
  from: Dialect;
  to: Dialect;
  /** The source's main file, among `files`. */
  file: string;
  files: Readonly<Record<string, string>>;
}

/** What a `convert` case asks for, whether its source is inline or in its files. */
export function conversionOf({ input, files = {} }: Case): Conversion {
  const { source, target } = input as unknown as ConvertInput;
  const { format: from, inline, file = `main${EXTENSIONS[from][0]}` } = source;
  return {
    from,
    to: target.format,
    file,
    files: inline === undefined ? files : { ...files, [file]: inline },
  };
}
