import type { Json, JsonObject } from '../json/value.js';
import type { Answer } from '../model/kit.js';
import type { FaultType } from '../model/report.js';

/** Why there is no answer. */
export interface Fault {
  type: FaultType;
  /** What happened, without the details of this case, such as "the driver timed out". */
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
  /** Calls `prepare`, with a time-out that is long enough for this many files. */
  prepare?(input: Json, files: number): Promise<Reply>;
  close(): Promise<void>;
  /** Shortens the time-out to this many milliseconds, or restores it. */
  hurry?(timeout: number | undefined): void;
  /** Whether the next call has to start it again. */
  isDown?(): boolean;
}

/** Which implementation to test. Give at most one of `driver`, `module`, `exec` and `functions`. Default: the reference. */
export interface ImplementationOptions {
  /** A shell command that starts a driver. */
  driver?: string;
  /** The path of a JavaScript module, which is run in a process of its own. */
  module?: string;
  /** A shell command that works on files, where the kit has such a workflow. */
  exec?: string;
  /** One function for each operation, called in this process. An endless loop is not stopped. */
  functions?: object;
  /** Milliseconds for one reply. Default: 10000. */
  timeout?: number;
  /** Milliseconds for starting. Default: 10000, or `timeout` if that is longer. */
  startTimeout?: number;
  /** Gets each request and reply, and the implementation's logs. */
  onTrace?(line: string): void;
}

export const DEFAULT_TIMEOUT = 10_000;

/** The time limits of some options, with their defaults filled in. */
export function timeLimitsOf({
  timeout = DEFAULT_TIMEOUT,
  startTimeout = Math.max(timeout, DEFAULT_TIMEOUT),
}: ImplementationOptions): TimeLimits {
  return { timeout, startTimeout };
}

export interface TimeLimits {
  timeout: number;
  startTimeout: number;
}
