import { createInterface } from 'node:readline';
import { InputError, type Json, type JsonObject, stringifyJson } from '@conformkit/core';
import type { DecodeInput } from '#schemas/decode-input';
import type { EncodeInput } from '#schemas/encode-input';
import type { RespondInput } from '#schemas/respond-input';
import { fromJson, toJson } from '../domain/json-values.js';
import { type NamedMessage, withEchoes } from '../domain/respond.js';
import type { Codecs } from './codecs.js';
import { Refusal } from './refusal.js';
import type { Source } from './sources/source.js';

async function respond(codecs: Codecs, { schema, injected, replies }: RespondInput): Promise<string> {
  const codec = await codecs.for(schema);
  const decoded: JsonObject[] = [];
  for (const hex of injected) decoded.push(toJson((await codec.decode(hex)).fields));
  let hex = '';
  for (const { message, fields } of replies as NamedMessage[]) {
    const filled = withEchoes(fields, (index) => decoded[index]);
    hex += await codec.encode(message, fromJson(filled), true);
  }
  return hex;
}

async function perform(codecs: Codecs, source: Source, op: string, input: unknown): Promise<Json> {
  switch (op) {
    case 'describe': {
      const { name, version } = source;
      return { name, ...(version && { version }), prepare: true, typed: true };
    }
    case 'prepare':
      await codecs.prepare((input as { schemas: string[] }).schemas);
      return null;
    case 'encode': {
      const { schema, message, fields } = input as EncodeInput;
      return (await codecs.for(schema)).encode(message, fields);
    }
    case 'decode': {
      const { schema, hex } = input as DecodeInput;
      const { message, fields } = await (await codecs.for(schema)).decode(hex);
      return { message, fields: toJson(fields) };
    }
    case 'respond':
      return respond(codecs, input as RespondInput);
    default:
      throw new Refusal('unsupported', op);
  }
}

function requestIn(line: string): { id: number; op: string; input: unknown } {
  try {
    return Object(JSON.parse(line));
  } catch {
    throw new InputError('expected a request in JSON; give this command to run or fuzz, as their --driver');
  }
}

function send(reply: JsonObject): void {
  process.stdout.write(`${stringifyJson(reply)}\n`);
}

/** Speaks the driver protocol on standard input and output, until the input ends. */
export async function serve(codecs: Codecs, source: Source): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim() === '') continue;
    const { id, op, input } = requestIn(line);
    let reply: JsonObject;
    try {
      reply = { output: await perform(codecs, source, op, input) };
    } catch (error) {
      // Something is missing, which no later request can mend.
      if (error instanceof InputError) {
        if (op === 'prepare') send({ id, error: error.message });
        throw error;
      }
      reply = error instanceof Refusal ? { [error.reply]: error.message } : { crash: String(error) };
    }
    send({ id, ...reply });
  }
}
