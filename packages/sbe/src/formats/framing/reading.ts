import { InputError } from '@conformkit/core';
import type { Model } from '../../reference/model.js';
import { type Schema, schemaOf } from '../../reference/schema.js';
import { FRAMINGS, type Framing } from './framings.js';

/** The values of `--framing` and `--port`. */
export interface ReadOptions {
  framing?: readonly string[];
  port?: readonly string[];
}

/** How files of messages are read. */
export interface Reading {
  model: Model;
  schema: Schema;
  framing: Framing;
  /** If there are any, a capture's other ports are left out. */
  ports: readonly number[];
  notice(message: string): void;
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InputError(`--port takes a number from 0 to 65535, found "${text}"`);
}

/** Throws `InputError`. */
export function readingOf(model: Model, options: ReadOptions, notice: Reading['notice']): Reading {
  const name = options.framing?.at(-1) ?? 'none';
  const framing = FRAMINGS.find((known) => known.name === name);
  if (!framing) {
    const names = FRAMINGS.map((known) => known.name).join(', ');
    throw new InputError(`--framing takes one of ${names}, found "${name}"`);
  }
  return { model, schema: schemaOf(model), framing, ports: (options.port ?? []).map(portOf), notice };
}
