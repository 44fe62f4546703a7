import { excerpt, messageOf } from '../errors.js';
import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';
import { ExactNumber, isJsonObject, type Json } from '../json/value.js';
import type { Reply } from './implementation.js';

const KEYS = ['output', 'error', 'unsupported', 'crash'] as const;

/** A reply line, read: either what it says or how it breaks the protocol. */
export type ReadReply =
  Exclude<Reply, { fault: unknown }> | { crash: string } | { breach: string; detail: string };

export function readReply(line: string, id: number): ReadReply {
  const breach = (what: string, advice: string): ReadReply => ({
    breach: what,
    detail: `${excerpt(line, 200)}\n${advice}`,
  });
  let reply: Json;
  try {
    reply = parseJson(line);
  } catch (error) {
    return breach(
      'sent a line that cannot be read',
      `It is ${messageOf(error)}. Print logs to standard error.`,
    );
  }
  if (!isJsonObject(reply))
    return breach('sent a line that is not a JSON object', 'Print logs to standard error.');
  if ((reply.id instanceof ExactNumber ? Number(reply.id.text) : reply.id) !== id) {
    return breach('replied with the wrong id', 'A reply repeats the id of its request, as a number.');
  }
  const [key, extra] = KEYS.filter((name) => reply[name] !== undefined);
  if (!key || extra)
    return breach('sent a malformed reply', `A reply holds exactly one of ${KEYS.join(', ')}.`);
  const value = reply[key] ?? null;
  if (key === 'output') return { output: value };
  if (typeof value !== 'string') {
    return breach(
      'sent a malformed reply',
      `"${key}" must be a string, not ${excerpt(stringifyJson(value), 40)}.`,
    );
  }
  if (key === 'error') return { error: value };
  return key === 'crash' ? { crash: value } : { unsupported: value };
}
