import { replyOf } from './functions.js';
import type { Implementation, Reply } from './implementation.js';

/** Functions as a module exports them, called in this process, with no protection against hangs and exits. */
export function inProcessImplementation(kit: string, functions: Record<string, unknown>): Implementation {
  return {
    async start() {
      const { output } = await replyOf(functions, 'functions', 'describe', { protocol: 1, kit });
      return { name: 'functions', version: 'unknown', ...Object(output) };
    },
    async call(op, input) {
      const reply = await replyOf(functions, 'functions', op, input);
      if (!('crash' in reply)) return reply as Reply;
      const kind = 'the function crashed';
      return { fault: { type: 'crash', kind, message: `${kind}: ${reply.crash}` } };
    },
    async close() {},
  };
}
