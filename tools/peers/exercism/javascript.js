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

/** @import { Adapter, Exercise } from './javascript/adapter.js' */
/** @typedef {{ id: number, op: string, input: Record<string, unknown> }} Request */

/**
 * By slug, then by property. Each adapter has its own types of proof and input, hence `never`.
 * @type {Map<string, Record<string, Adapter<Exercise<never, never, never>>>>}
 */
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

/**
 * JSON.parse rounds long integers, so the one input that may hold one is read again from its digits.
 * @param {string} line
 * @returns {Request}
 */
function parseRequest(line) {
  const request = JSON.parse(line);
  if (request.op.startsWith('armstrong-numbers/') && !Number.isSafeInteger(request.input.number)) {
    const digits = /"number":\s*(-?\d+)\s*[,}]/.exec(line)?.[1];
    if (digits) request.input.number = BigInt(digits);
  }
  return request;
}

/**
 * @param {Record<string, unknown>} proof
 * @param {string} slug
 * @param {string} property
 * @param {Request['input']} input
 * @returns {unknown}
 */
function callProof(proof, slug, property, input) {
  const adapter = adapters.get(slug)?.[property] ?? adapters.get(slug)?.['*'] ?? property;
  // The slug decides the types of the proof and the input, so these calls cannot be checked before they run.
  if (typeof adapter === 'function') return Reflect.apply(adapter, undefined, [proof, input, property]);
  const exported = proof[adapter];
  if (typeof exported !== 'function') throw new TypeError(`the export ${adapter} is not a function`);
  return Reflect.apply(exported, proof, Object.values(input));
}

/** @param {Request} request */
async function answer({ op, input }) {
  if (op === 'describe') return { output: { name: 'exercism/javascript' } };
  const [slug = '', property = ''] = op.split('/');
  let proof;
  try {
    proof = await loadProof(practice, slug);
    return { output: (await callProof(proof, slug, property, input)) ?? null };
  } catch (error) {
    if (error instanceof Unsupported) return { unsupported: error.message };
    if (!proof || isCrash(error)) return { crash: String(error) };
    return { error: String(error) };
  }
}

/**
 * Writes big integers, NaN and the infinities as text. JSON.stringify would throw or write null.
 * @param {string} _key
 * @param {unknown} value
 */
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
