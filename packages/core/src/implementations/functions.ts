import { inspect } from 'node:util';
import { messageOf } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import { toArgument, toOutput } from './module-values.js';

type Exports = Record<string, unknown>;

/** A named export, or a member of the default export, which is where CommonJS puts them. `a/b` may be nested. */
function exported(exports: Exports, name: string): unknown {
  const owner: Exports = name in exports || exports.default === undefined ? exports : Object(exports.default);
  const value = name in Object.prototype ? undefined : owner[name];
  const slash = name.indexOf('/');
  if (value === undefined && slash !== -1)
    return exported(Object(exported(exports, name.slice(0, slash))), name.slice(slash + 1));
  return typeof value === 'function' ? value.bind(owner) : value;
}

/** Faults that the engine raises in a broken program. No library throws these to refuse an input. */
function isCrash(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    (error instanceof ReferenceError && error.message.endsWith(' is not defined')) ||
    (error instanceof RangeError && error.message === 'Maximum call stack size exceeded') ||
    ('code' in error && /^(ERR_)?MODULE_NOT_FOUND$/.test(String(error.code)))
  );
}

/** The reply of a module's functions to one request, as the driver protocol has it, without the id. */
export async function replyOf(
  exports: Exports,
  defaultName: string,
  op: string,
  input: Json,
): Promise<JsonObject> {
  const operation = exported(exports, op);
  if (typeof operation !== 'function') {
    if (op !== 'describe') return { unsupported: `the module exports no function "${op}"` };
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
    const message = typeof error === 'string' || error instanceof Error ? messageOf(error) : inspect(error);
    if (Object(error).unsupported === true) return { unsupported: message };
    return isCrash(error) ? { crash: String(error) } : { error: message };
  }
  try {
    return { output: toOutput(result) };
  } catch (error) {
    return { crash: `its result cannot be written as JSON: ${messageOf(error)}` };
  }
}
