import { type CommandCall, type CommandOutcome, FileSet } from '@conformkit/core';
import { addSchema } from '../domain/schema-files.js';
import { layoutOf } from '../formats/layout.js';

export function model({ args: [file = ''], notice }: CommandCall): CommandOutcome {
  const layout = layoutOf(addSchema(new FileSet(), file, notice));
  return { output: `${JSON.stringify(layout, null, 2)}\n` };
}
