import { SbeError } from '../reference/error.js';
import type { Fields, Message, Model } from '../reference/model.js';
import { fromTokens } from './from-tokens.js';
import { programFor } from './line-program.js';
import { Refusal, refusalOf } from './refusal.js';
import { toTokens } from './to-tokens.js';

/** The generated code of one schema, behind its glue. Its methods throw a `Refusal`. */
export class Codec {
  constructor(
    private readonly model: Model,
    private readonly index: number,
    private readonly command: readonly string[],
  ) {}

  /** Gives the message as hex. */
  encode(name: string, fields: unknown, allowRequiredNull = false): Promise<string> {
    try {
      const tokens = toTokens(this.#message(name), fields, allowRequiredNull);
      return this.#ask(['encode', this.index, name, ...tokens]);
    } catch (error) {
      // Replying `error` would give the generated code credit for a check of ours.
      if (error instanceof SbeError)
        throw new Refusal('unsupported', `no setter takes this: ${error.message}`);
      throw error;
    }
  }

  async decode(hex: string): Promise<{ message: string; fields: Fields }> {
    const reply = await this.#ask(['decode', this.index, hex.toLowerCase()]);
    const [message = '', ...tokens] = reply.trim().split(' ');
    return { message, fields: fromTokens(this.#message(message), tokens) };
  }

  #message(name: string): Message {
    const message = this.model.messages.find((each) => each.name === name);
    if (!message) throw new SbeError(`the schema has no message ${name}`);
    return message;
  }

  async #ask(words: readonly (string | number)[]): Promise<string> {
    const reply = await programFor(this.command).ask(words.join(' '));
    if (reply.word !== 'ok') throw refusalOf(reply);
    return reply.rest;
  }
}
