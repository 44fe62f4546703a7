import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/**
 * One result of a benchmark: a ratio, its target, and the milliseconds behind it.
 * @typedef {{ name: string, ratio: number, ours?: number, theirs?: number } & ({ atLeast: number } | { atMost: number })} Row
 */

export const ROOT = resolve(import.meta.dirname, '../..');
export const PEERS = join(ROOT, 'tools/peers');
export const CONFORMKIT = join(ROOT, 'packages/conformkit/bin/conformkit.js');

// This variable slows every start of Node, which would make our ratios to `node -e 0` look better than they are.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Thrown by a benchmark whose peer or data is not there. */
export class NotRun extends Error {}

/** @param {string} path What installing the peer creates, under tools/peers. */
export function peer(path) {
  const full = resolve(PEERS, path);
  if (!existsSync(full)) throw new NotRun(`needs the peer at ${path}; see docs/peers.md`);
  return full;
}

/** @param {string} name */
export function program(name) {
  if (spawnSync(name, ['--version']).error) throw new NotRun(`needs the program ${name}`);
  return name;
}

/**
 * @param {string} name
 * @returns {unknown}
 */
export function npmPeer(name) {
  peer(`node_modules/${name}`);
  return createRequire(join(PEERS, 'package.json'))(name);
}

/** @param {string} path */
export function upstream(path) {
  if (!process.env.CONFORMKIT_UPSTREAM) throw new NotRun('needs upstream data in CONFORMKIT_UPSTREAM');
  return resolve(process.env.CONFORMKIT_UPSTREAM, path);
}

const PRINT_PEAK_KIB = '--format=%M';
export const hasGnuTime = spawnSync('time', [PRINT_PEAK_KIB, 'true']).status === 0;

/**
 * The peak MiB of each contestant that is a program, taken with GNU time in its first round.
 * @type {Map<string, number>}
 */
export const peaks = new Map();
/** @type {string | undefined} */
let measuringMemoryOf;

/**
 * Runs a program and returns its output. Throws unless it exits with 0.
 * @param {string} program
 * @param {string[]} args
 */
export function execute(program, ...args) {
  const options = /** @type {const} */ ({ encoding: 'utf8', maxBuffer: 2 ** 30 });
  const { status, stdout, stderr } =
    measuringMemoryOf === undefined
      ? spawnSync(program, args, options)
      : spawnSync('time', [PRINT_PEAK_KIB, program, ...args], options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${status}: ${stderr}`);
  if (measuringMemoryOf !== undefined)
    peaks.set(measuringMemoryOf, Number(stderr.trim().split('\n').at(-1)) / 1024);
  return stdout;
}

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

/**
 * The median milliseconds of each contestant. They take turns, so that a slow moment affects them all.
 * @template {string} Name
 * @template [Input=undefined]
 * @param {number} rounds
 * @param {Record<Name, (input: Input) => unknown>} contestants
 * @param {() => Input} [prepare] Makes the input of each turn, and is not timed.
 */
export async function race(rounds, contestants, prepare) {
  const names = /** @type {Name[]} */ (Object.keys(contestants));
  const results = names.map((name) => ({ name, times: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, times } of results) {
      measuringMemoryOf = hasGnuTime && round === 0 ? name : undefined;
      const input = /** @type {Input} */ (prepare?.());
      const start = performance.now();
      await contestants[name](input);
      times.push(performance.now() - start);
    }
  }
  measuringMemoryOf = undefined;
  const medians = results.map(({ name, times }) => [name, median(times)]);
  return /** @type {Record<Name, number>} */ (Object.fromEntries(medians));
}

/**
 * Runs some work in a temporary folder, then deletes the folder.
 * @template T
 * @param {(folder: string) => Promise<T>} work
 */
export async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'ck-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
