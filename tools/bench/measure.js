import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const PEERS = join(ROOT, 'tools/peers');
export const CONFORMKIT = join(ROOT, 'packages/conformkit/bin/conformkit.js');

// It adds to every Node start, which would flatter each ratio against a bare one.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Thrown by a benchmark whose peer or data is not there. */
export class NotRun extends Error {}

export function peer(path) {
  const full = resolve(PEERS, path);
  if (!existsSync(full)) throw new NotRun(`needs the peer at ${path}; see docs/peers.md`);
  return full;
}

export function program(name) {
  if (spawnSync(name, ['--version']).error) throw new NotRun(`needs the program ${name}`);
  return name;
}

export function npmPeer(name) {
  peer(`node_modules/${name}`);
  return createRequire(join(PEERS, 'package.json'))(name);
}

export function upstream(path) {
  if (!process.env.CONFORMKIT_UPSTREAM) throw new NotRun('needs upstream data in CONFORMKIT_UPSTREAM');
  return resolve(process.env.CONFORMKIT_UPSTREAM, path);
}

const WEIGH = ['time', '--format=%M'];
export const canWeigh = spawnSync(WEIGH[0], [WEIGH[1], 'true']).status === 0;

/** The peak MiB of each contestant that is a program, taken with GNU time in its first round. */
export const peaks = new Map();
let weighing;

/** Runs a program to its end, which must be a success, and gives its output. */
export function execute(program, ...args) {
  const [first, ...rest] = [...(weighing === undefined ? [] : WEIGH), program, ...args];
  const { status, stdout, stderr } = spawnSync(first, rest, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${status}: ${stderr}`);
  if (weighing !== undefined) peaks.set(weighing, Number(stderr.trim().split('\n').at(-1)) / 1024);
  return stdout;
}

/** The median milliseconds of each contestant. They take turns, so that a slow moment hits them alike. */
export async function race(rounds, contestants, prepare = () => undefined) {
  const times = Object.keys(contestants).map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [name, contestant]] of Object.entries(contestants).entries()) {
      weighing = canWeigh && round === 0 ? name : undefined;
      const input = prepare();
      const start = performance.now();
      await contestant(input);
      times[index].push(performance.now() - start);
    }
  }
  weighing = undefined;
  const median = (list) => list.sort((a, b) => a - b)[Math.floor(list.length / 2)];
  return Object.fromEntries(Object.keys(contestants).map((name, index) => [name, median(times[index])]));
}

/** Lends a temporary folder to some work. */
export async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'ck-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
