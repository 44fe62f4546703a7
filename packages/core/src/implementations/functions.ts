import { messageOf } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import { type Exports, exported, misspellingOf } from './module-exports.js';
import { toArgument, toOutput } from './module-values.js';
import { replyToThrown } from './thrown.js';

/** The reply of a module's functions to one request, as the driver protocol has it, without the id. */
export async function replyOf(
  exports: Exports,
  defaultName: string,
  op: string,
  input: Json,
): Promise<JsonObject> {
  const operation = exported(exports, op);
  if (typeof operation !== 'function') {
    if (op !== 'describe') {
      const hint = misspellingOf(exports, op) || misspellingOf(exports, 'isRejection');
      return { unsupported: `the module exports no function "${op}"${hint}` };
    }
    const [name, version] = ['name', 'version'].map((key) => exported(exports, key));
    return {
      output: {
        name: typeof name === 'string' ? name : defaultName,
        version: typeof version === 'string' ? version : null,
      },
    };
  }
  let result: unknown;
  try {
    result = await operation(toArgument(input));
  } catch (error) {
    return replyToThrown(exports, error);
  }
  try {
    return { output: toOutput(result) };
  } catch (error) {
    return { crash: `its result cannot be written as JSON: ${messageOf(error)}` };
  }
}
