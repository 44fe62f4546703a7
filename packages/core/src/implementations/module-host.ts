// The process behind --module: a driver, on file descriptor 3, for the module named by its argument.
import { Socket } from 'node:net';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { messageOf } from '../errors.js';
import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';
import type { Json, JsonObject } from '../json/value.js';
import { toArgument, toOutput } from './module-values.js';

const file = process.argv[2] ?? '';
const channel = new Socket({ fd: 3, readable: true, writable: true });
const namespace: Record<string, unknown> = await import(pathToFileURL(file).href).catch((error: unknown) => {
  console.error(error instanceof Error ? error.stack?.replace(/\n +at .*node:internal.*/g, '') : error);
  process.exit(1);
});

/** A named export, or a member of the default export, which is where CommonJS puts them. `a/b` may be nested. */
function exported(
  name: string,
  owner: Record<string, unknown> = name in namespace ? namespace : Object(namespace.default),
): unknown {
  const value = name in Object.prototype ? undefined : owner[name];
  const slash = name.indexOf('/');
  if (value === undefined && slash !== -1)
    return exported(name.slice(slash + 1), Object(exported(name.slice(0, slash))));
  return typeof value === 'function' ? value.bind(owner) : value;
}

function describe(): JsonObject {
  const [name, version] = [exported('name'), exported('version')];
  return {
    name: typeof name === 'string' ? name : basename(file),
    version: typeof version === 'string' ? version : null,
  };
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

async function answer(op: string, input: Json): Promise<JsonObject> {
  const operation = exported(op);
  if (typeof operation !== 'function') {
    return op === 'describe'
      ? { output: describe() }
      : { unsupported: `the module exports no function "${op}"` };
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

// The runner sends a request only after the last reply, so a line is whole when a chunk ends in a newline.
let line = '';
channel.setEncoding('utf8').on('data', async (chunk: string) => {
  line += chunk;
  if (!chunk.endsWith('\n')) return;
  const { id, op, input } = parseJson(line) as { id: number; op: string; input: Json };
  line = '';
  channel.write(`${stringifyJson({ id, ...(await answer(op, input)) })}\n`);
});
channel.on('end', () => process.exit(0)).on('error', () => process.exit(0));
