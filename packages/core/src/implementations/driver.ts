import { excerpt, InputError } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import { isJsonObject, type Json } from '../json/value.js';
import { Connection } from './connection.js';
import type { Description, Implementation, Reply, TimeLimits } from './implementation.js';
import type { Launcher } from './launch.js';

const START_ATTEMPTS = 3;
/** `prepare` may take this many times as long as starting, and once more for each file. */
const PREPARE_FACTOR = 10;
const MAX_TIMER = 2 ** 31 - 1;

function descriptionIn(reply: Reply): Description | undefined {
  if (!('output' in reply && isJsonObject(reply.output))) return undefined;
  const { name, version } = reply.output;
  return typeof name === 'string'
    ? { ...reply.output, name, version: String(version ?? 'unknown') }
    : undefined;
}

/** An implementation in another process, which is started again after each fault. */
export class Driver implements Implementation {
  #connection?: Connection;
  #closed = false;
  #shortTimeout = Infinity;

  constructor(
    private readonly kit: string,
    private readonly launcher: Launcher,
    private readonly options: TimeLimits & { trace?(line: string): void },
  ) {}

  async start(): Promise<Description> {
    return (await this.#connect()).description;
  }

  call(op: string, input: Json): Promise<Reply> {
    return this.#request(op, input, Math.min(this.options.timeout, this.#shortTimeout));
  }

  prepare(input: Json, files: number): Promise<Reply> {
    return this.#request(
      'prepare',
      input,
      Math.min((PREPARE_FACTOR + files) * this.options.startTimeout, MAX_TIMER),
    );
  }

  hurry(timeout = Infinity): void {
    this.#shortTimeout = timeout;
  }

  isDown(): boolean {
    return this.#connection === undefined;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#connection?.close();
  }

  async #request(op: string, input: Json, timeout: number): Promise<Reply> {
    const connection = this.#connection ?? (await this.#connect()).connection;
    const reply = await connection.request(op, input, timeout);
    // If the process exits between two requests, the next case is reported as an error, so the exit is not lost.
    if ('fault' in reply && connection.dead) this.#connection = undefined;
    return reply;
  }

  async #connect(): Promise<{ connection: Connection; description: Description }> {
    const { noun, source } = this.launcher;
    let cause = '';
    for (let attempt = 0; attempt < START_ATTEMPTS && !this.#closed; attempt++) {
      const connection = new Connection(this.launcher, this.options.trace);
      this.#connection = connection;
      const reply = await connection.request(
        'describe',
        { protocol: 1, kit: this.kit },
        this.options.startTimeout,
      );
      const description = descriptionIn(reply);
      if (description) return { connection, description };
      await connection.close();
      if (!('fault' in reply)) {
        cause = `it answered "describe" with ${excerpt(stringifyJson(reply))}; expected an output such as {"name":"my-library","version":"1.0.0"}`;
        break;
      }
      cause = reply.fault.message;
      if (reply.fault.type === 'hang') {
        cause += '\nIf it is only slow to start, raise --start-timeout.';
        break;
      }
    }
    if (this.#closed) throw new InputError(`interrupted while the ${noun} was starting`);
    throw new InputError(`cannot start the ${noun} ${JSON.stringify(source)}: ${cause}`);
  }
}
