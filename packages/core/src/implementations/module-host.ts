// The process behind --module: a driver, on file descriptor 3, for the module named by its argument.
import { Socket } from 'node:net';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';
import type { Json } from '../json/value.js';
import { replyOf } from './functions.js';

/** What Node gives for TypeScript that it cannot run. */
const NEEDS_LOADER =
  /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING))$/;

function explain(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const code = 'code' in error ? String(error.code) : '';
  if (!(NEEDS_LOADER.test(code) && /typescript|\.[cm]?tsx?\b/i.test(error.message)))
    return error.stack?.replace(/\n +at .*node:internal.*/g, '');
  const setting =
    process.platform === 'win32' ? 'set NODE_OPTIONS=--import=tsx&&' : 'NODE_OPTIONS=--import=tsx';
  return `${error.message}
Node ${process.versions.node} cannot run this TypeScript by itself. Give --module the compiled JavaScript,
or run "npm install --save-dev tsx" and put this before the command: ${setting}`;
}

const file = process.argv[2] ?? '';
const channel = new Socket({ fd: 3, readable: true, writable: true });
const namespace: Record<string, unknown> = await import(pathToFileURL(file).href).catch((error: unknown) => {
  console.error(explain(error));
  process.exit(1);
});

// The runner sends a request only after the last reply, so a line is whole when a chunk ends in a newline.
let line = '';
channel.setEncoding('utf8').on('data', async (chunk: string) => {
  line += chunk;
  if (!chunk.endsWith('\n')) return;
  const { id, op, input } = parseJson(line) as { id: number; op: string; input: Json };
  line = '';
  channel.write(`${stringifyJson({ id, ...(await replyOf(namespace, basename(file), op, input)) })}\n`);
});
channel.on('end', () => process.exit(0)).on('error', () => process.exit(0));
