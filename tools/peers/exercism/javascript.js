// A driver for the proof solutions of exercism/javascript: node javascript.js PATH_TO_CHECKOUT
import { Console } from 'node:console';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { callbacks } from './javascript/callbacks.js';
import { classes } from './javascript/classes.js';
import { conversions } from './javascript/conversions.js';
import { isCrash, loadProof, Unsupported } from './javascript/proofs.js';
import { renames } from './javascript/renames.js';
import { sequences } from './javascript/sequences.js';

// By slug, then by property, with `*` for the rest: the name of an export, or (proof, input, property) => output.
const adapters = new Map(
  Object.entries({ ...renames, ...conversions, ...classes, ...sequences, ...callbacks }),
);

const practice = join(process.argv[2] ?? '', 'exercises', 'practice');
if (process.argv.length !== 3 || !existsSync(practice)) {
  console.error(
    'Usage: node javascript.js PATH_TO_CHECKOUT (of exercism/javascript; it holds exercises/practice)',
  );
  process.exit(2);
}
globalThis.console = new Console(process.stderr);

/** JSON.parse rounds long integers, so the one input that may hold one is read again from its digits. */
function parseRequest(line) {
  const request = JSON.parse(line);
  if (request.op.startsWith('armstrong-numbers/') && !Number.isSafeInteger(request.input.number)) {
    const digits = /"number":\s*(-?\d+)\s*[,}]/.exec(line);
    if (digits) request.input.number = BigInt(digits[1]);
  }
  return request;
}

async function answer({ op, input }) {
  if (op === 'describe') return { output: { name: 'exercism/javascript' } };
  const [slug, property] = op.split('/');
  let proof;
  try {
    proof = await loadProof(practice, slug);
    const adapter = adapters.get(slug)?.[property] ?? adapters.get(slug)?.['*'] ?? property;
    const output =
      typeof adapter === 'string' ? proof[adapter](...Object.values(input)) : adapter(proof, input, property);
    return { output: (await output) ?? null };
  } catch (error) {
    if (error instanceof Unsupported) return { unsupported: error.message };
    return { [!proof || isCrash(error) ? 'crash' : 'error']: String(error) };
  }
}

/** Keeps NaN and the infinities from travelling as null. */
function toJson(_key, value) {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
    ? String(value)
    : value;
}

for await (const line of createInterface({ input: process.stdin })) {
  if (!line.trim()) continue;
  const request = parseRequest(line);
  process.stdout.write(`${JSON.stringify({ id: request.id, ...(await answer(request)) }, toJson)}\n`);
}
