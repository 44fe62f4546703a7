import type { Json, JsonObject } from '../json/value.js';
import type { Answer } from '../model/kit.js';

/** Why there is no answer: a crash, a hang or a breach of the protocol. */
export interface Fault {
  /** The sort of fault, free of particulars. */
  kind: string;
  message: string;
}

export type Reply = Answer | { unsupported: string } | { fault: Fault };

export interface Description extends JsonObject {
  name: string;
  version: string;
}

/** Something that answers a kit's operations, one at a time. */
export interface Implementation {
  /** Throws `InputError` if it cannot be started. */
  start(): Promise<Description>;
  /** Throws `InputError` if it had to be started again and could not be. */
  call(op: string, input: Json): Promise<Reply>;
  close(): Promise<void>;
  /** Shortens the time-out to this many milliseconds, or restores it. */
  hurry?(timeout: number | undefined): void;
  /** Whether the next call has to start it again. */
  isDown?(): boolean;
}

export interface ImplementationOptions {
  /** A shell command that starts a driver. */
  driver?: string;
  /** The path of a JavaScript module. */
  module?: string;
  /** A shell command with the placeholders of the kit's `exec`. */
  exec?: string;
  /** Milliseconds for one reply. */
  timeout: number;
  /** Milliseconds for the reply to `describe`. */
  startTimeout: number;
  /** Gets each line of the conversation. */
  trace?(line: string): void;
}
