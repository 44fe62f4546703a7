import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

/** The track has nothing that answers the request. */
export class Unsupported extends Error {}

/** A proof that is a program failed. */
export class Crash extends Error {}

/**
 * A proof rejects input with a plain Error or a class of its own. These other errors mean that it crashed.
 * @param {unknown} error
 */
export const isCrash = (error) =>
  [Crash, TypeError, ReferenceError, SyntaxError, RangeError, URIError].some((kind) => error instanceof kind);

/**
 * The entry of a table or module under a name; a missing one is unsupported, never a rejection.
 * @template T
 * @param {Record<string, T>} table
 * @param {string} name
 */
export function lookUp(table, name) {
  if (!Object.hasOwn(table, name)) throw new Unsupported(`nothing is named ${name}`);
  return /** @type {T} */ (table[name]);
}

/** @type {Map<string, Record<string, unknown>>} */
const loaded = new Map();

/**
 * @param {string} file
 * @returns {Promise<Record<string, unknown>>}
 */
async function load(file) {
  const source = readFileSync(file);
  // A data: URL makes it an ES module whatever the checkout's package.json says.
  if (/^export /m.test(source.toString()))
    return import(`data:text/javascript;base64,${source.toString('base64')}`);
  // Loading a command-line script would run it in this process.
  if (!source.includes('module.exports')) return { script: file };
  const exported = createRequire(import.meta.url)(file);
  return { ...exported, default: exported };
}

/**
 * The exports of an exercise's proof, or `{ script }` with its path if it is a program.
 * @param {string} practice
 * @param {string} slug
 */
export async function loadProof(practice, slug) {
  const known = loaded.get(slug);
  if (known) return known;
  const file = join(practice, slug, '.meta', 'proof.ci.js');
  if (!existsSync(file)) throw new Unsupported(`the track has no ${slug}`);
  const exported = await load(resolve(file));
  // Reading a missing export throws Unsupported. `then` is exempt, because `await` reads it from every value.
  /** @type {Record<string, unknown>} */
  const proof = new Proxy(
    {},
    { get: (_, name) => (name === 'then' ? undefined : lookUp(exported, String(name))) },
  );
  loaded.set(slug, proof);
  return proof;
}
