import { isUtf8 } from 'node:buffer';
import { setTimeout as delay } from 'node:timers/promises';
import { excerpt } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import type { Json } from '../json/value.js';
import type { FaultType } from '../model/report.js';
import type { Fault, Reply } from './implementation.js';
import type { Launched, Launcher } from './launch.js';
import { LogTail } from './log-tail.js';
import { readReply } from './reply.js';

const MAX_LINE_MIB = 64;
/** How long a process that has ended may keep its streams open, and one that should end may take. */
const GRACE_MS = 500;
const NEWLINE = 0x0a;

/** One driver process, from its start to its end. A fault that leaves its state in doubt ends it. */
export class Connection {
  readonly #process: Launched;
  readonly #noun: Launcher['noun'];
  readonly #trace?: (line: string) => void;
  readonly #log = new LogTail();
  readonly #closed: Promise<unknown>;
  #id = -1;
  #settle?: (reply: Reply | Promise<Reply>) => void;
  #ending?: Promise<Reply>;
  #timer?: NodeJS.Timeout;
  #timeout = 0;
  #partial: Buffer[] = [];
  #partialBytes = 0;

  constructor(launcher: Launcher, trace?: (line: string) => void) {
    this.#process = launcher.launch();
    this.#noun = launcher.noun;
    this.#trace = trace;
    const { child, requests, replies, logs, kill } = this.#process;
    this.#closed = new Promise((resolve) => child.once('close', resolve).once('error', resolve));
    child.on('error', (error) => this.#end('crash', 'could not be started', error.message));
    // What the process started may hold its streams open, and a last reply may still be on its way.
    child.on('exit', kill).on('exit', () => this.#onExit());
    replies.on('data', (chunk: Buffer) => this.#receive(chunk)).on('end', () => this.#onExit());
    // A broken pipe is reported through the exit that caused it.
    requests.on('error', () => {});
    for (const log of logs) {
      log.on('data', (chunk: Buffer) => {
        this.#log.add(chunk);
        for (const line of trace ? chunk.toString().trimEnd().split(/\r?\n/) : []) trace?.(`! ${line}`);
      });
    }
  }

  get dead(): boolean {
    return this.#ending !== undefined;
  }

  request(op: string, input: Json, timeout: number): Promise<Reply> {
    if (this.#ending) return this.#ending;
    const line = stringifyJson({ id: ++this.#id, op, input });
    this.#trace?.(`→ ${line}`);
    this.#process.requests.write(`${line}\n`);
    if (this.#timer && timeout === this.#timeout) this.#timer.refresh();
    else {
      clearTimeout(this.#timer);
      this.#timeout = timeout;
      // A reply that arrived while this process was busy is read before the immediate runs.
      this.#timer = setTimeout(() => setImmediate((id) => this.#expire(id), this.#id), timeout);
    }
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  /** Lets an idle process end by itself, then kills whatever is left. */
  async close(): Promise<void> {
    if (!this.#settle && !this.#ending) {
      this.#process.requests.end();
      await this.#closedOrLate();
    }
    await this.#end('crash', 'was stopped');
  }

  #closedOrLate(): Promise<unknown> {
    const late = new AbortController();
    return Promise.race([this.#closed, delay(GRACE_MS, null, late)]).finally(() => late.abort());
  }

  #receive(chunk: Buffer): void {
    if (this.#ending) return;
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    let whole = chunk.subarray(0, end);
    if (end > 0 && this.#partialBytes > 0) {
      whole = Buffer.concat([...this.#partial, whole]);
      this.#partial = [];
      this.#partialBytes = 0;
    }
    if (end < chunk.length) {
      this.#partial.push(chunk.subarray(end));
      this.#partialBytes += chunk.length - end;
    }
    if (this.#partialBytes > MAX_LINE_MIB * 2 ** 20)
      this.#end('protocol', `sent a line of more than ${MAX_LINE_MIB} MiB`);
    else if (!isUtf8(whole))
      this.#end('protocol', 'sent a line that is not UTF-8', excerpt(whole.toString().trim()));
    // Trimming also drops a byte-order mark, a carriage return and blank lines.
    else this.#receiveLines(whole.toString().trim());
  }

  #receiveLines(text: string): void {
    if (text === '') return;
    const [line = '', ...rest] = text.split('\n');
    this.#trace?.(`← ${text}`);
    const reply = this.#settle && readReply(line, this.#id);
    if (reply && 'breach' in reply) this.#end('protocol', reply.breach, reply.detail);
    else if (!reply || rest.length > 0)
      this.#end('protocol', 'sent a line that no request asked for', excerpt(rest.at(-1) ?? line));
    else if ('crash' in reply) this.#answer(this.#caughtCrash(reply.crash));
    else this.#answer(reply);
  }

  #answer(reply: Reply | Promise<Reply>): void {
    this.#settle?.(reply);
    this.#settle = undefined;
  }

  async #caughtCrash(detail: string): Promise<Reply> {
    // What it logged just before replying travels through another pipe.
    await new Promise(setImmediate);
    return { fault: this.#fault('crash', 'crashed', detail) };
  }

  #expire(id: number): void {
    if (!this.#settle || id !== this.#id) return;
    const advice =
      this.#partialBytes > 0
        ? ' It sent part of a line. End each reply with a newline, and flush it.'
        : ' If it does not hang, make sure that it flushes standard output after each reply.';
    this.#end(
      'hang',
      'timed out',
      `no reply within ${this.#timeout} ms.${this.#noun === 'driver' ? advice : ''}`,
    );
  }

  async #onExit(): Promise<void> {
    await this.#closedOrLate();
    const { exitCode, signalCode } = this.#process.child;
    if (signalCode) this.#end('crash', `was killed by ${signalCode}`);
    else this.#end('crash', exitCode === null ? 'closed its output' : `exited with code ${exitCode}`);
  }

  #end(type: FaultType, what: string, detail?: string): Promise<Reply> {
    this.#ending ??= this.#shutDown(type, what, detail);
    this.#answer(this.#ending);
    return this.#ending;
  }

  async #shutDown(type: FaultType, what: string, detail?: string): Promise<Reply> {
    clearTimeout(this.#timer);
    this.#partial = [];
    this.#process.kill();
    await this.#closedOrLate();
    for (const stream of this.#process.child.stdio) stream?.destroy();
    return { fault: this.#fault(type, what, detail) };
  }

  #fault(type: FaultType, what: string, detail?: string): Fault {
    const kind = `the ${this.#noun} ${what}`;
    const log = String(this.#log);
    const heading = this.#noun === 'driver' ? 'Its standard error ended with:' : 'Its output ended with:';
    const lines = [detail ? `${kind}: ${detail}` : kind];
    if (log) lines.push(heading, log);
    return { type, kind, message: lines.join('\n') };
  }
}
