import { fileURLToPath } from 'node:url';
import { messageOf } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import type { Json } from '../json/value.js';
import type { Kit, Reference } from '../model/kit.js';
import { packageInfo } from '../suites/package-info.js';
import type { Implementation, Reply } from './implementation.js';

/** The reference never waits, so signals and timers get their turn after this many calls. */
const YIELD_EVERY = 128;

async function answer(reference: Reference, op: string, input: Json): Promise<Reply> {
  const operation = Object.hasOwn(reference.operations, op) ? reference.operations[op] : undefined;
  if (!operation) return { unsupported: `the reference does not implement ${op}` };
  try {
    return { output: ((await operation(input as never)) ?? null) as Json };
  } catch (error) {
    if (Object(error).unsupported === true) return { unsupported: messageOf(error) };
    if (reference.isRejection(error)) return { error: messageOf(error) };
    const message = `the reference crashed: ${error instanceof Error ? error.stack : error}`;
    return { fault: { type: 'crash', kind: 'the reference crashed', message } };
  }
}

/** A kit's reference implementation, run in this process. */
export function referenceImplementation(kit: Kit, trace?: (line: string) => void): Implementation {
  let reference: Reference | undefined;
  let calls = 0;
  return {
    async start() {
      reference = await kit.reference();
      return {
        name: 'reference',
        version: 'unknown',
        ...packageInfo(fileURLToPath(kit.root)),
        ...reference.description,
      };
    },
    async call(op, input) {
      reference ??= await kit.reference();
      if (++calls % YIELD_EVERY === 0) await new Promise(setImmediate);
      trace?.(`→ ${stringifyJson({ op, input })}`);
      const reply = await answer(reference, op, input);
      trace?.(`← ${stringifyJson(reply)}`);
      return reply;
    },
    async close() {},
  };
}
