// A Python peer, in which one fault at a time can be made.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../conformkit.js';

/**
 * @typedef {object} Fault
 * @property {string} file
 * @property {string} function
 * @property {number} line
 * @property {number} column
 * @property {string} change
 * @property {number[]} lines One of these must run for it to matter.
 */

class Rejection extends Error {}

/**
 * @param {string} driver Its path from tools/peers.
 * @param {string[]} files Where faults are made, from site-packages.
 */
export async function startPeer(driver, files) {
  const peers = join(ROOT, 'tools/peers');
  const args = [join(import.meta.dirname, 'server.py'), join(peers, driver), ...files];
  const child = spawn(join(peers, '.installed/python/bin/python'), args, {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  child.on('exit', (status) => status === 0 || process.exit(2));
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const receive = async () => JSON.parse((await replies.next()).value);
  /** @param {object} request */
  const ask = (request) => {
    child.stdin.write(`${JSON.stringify(request)}\n`);
    return receive();
  };

  /** @type {Fault[]} */
  const faults = await receive();
  /** @param {string} op */
  const operation = (op) => async (/** @type {unknown} */ input) => {
    const reply = await ask({ op, input });
    if ('output' in reply) return reply.output;
    throw 'error' in reply ? new Rejection(reply.error) : new Error(reply.crash);
  };
  const description = await operation('describe')(null);
  return {
    faults,
    /**
     * Keeps a request and its answer. The lines that ran are given as `file:line`.
     * @param {{ op: string, input: unknown }} request
     * @returns {Promise<{ number: number, lines: string[] }>}
     */
    record: (request) => ask({ record: request }),
    /**
     * The first of these recorded requests whose answer the selected fault changes.
     * @param {number[]} numbers
     * @returns {Promise<number | null>}
     */
    firstChanged: (numbers) => ask({ firstChanged: numbers }),
    /** @param {string[]} ops */
    asReference: (ops) => ({
      description,
      operations: Object.fromEntries(ops.map((op) => [op, operation(op)])),
      isRejection: (/** @type {unknown} */ error) => error instanceof Rejection,
    }),
    /** @param {Fault | undefined} fault */
    select: (fault) => ask({ fault: fault ? faults.indexOf(fault) : null }),
    close: () => child.stdin.end(),
  };
}
