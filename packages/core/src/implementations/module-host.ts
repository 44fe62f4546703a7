// The process behind --module: a driver, on file descriptor 3, for the module named by its argument.
import { Socket } from 'node:net';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';
import type { Json } from '../json/value.js';
import { replyOf } from './functions.js';

const file = process.argv[2] ?? '';
const channel = new Socket({ fd: 3, readable: true, writable: true });
const namespace: Record<string, unknown> = await import(pathToFileURL(file).href).catch((error: unknown) => {
  console.error(error instanceof Error ? error.stack?.replace(/\n +at .*node:internal.*/g, '') : error);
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
