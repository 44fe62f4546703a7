// Real folders and real processes for the tests of every package.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished, type TestContext } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const PEERS = join(ROOT, 'tools/peers');
export const PYTHON = join(PEERS, '.installed/python/bin/python');
export const UPSTREAM = process.env.CONFORMKIT_UPSTREAM && resolve(ROOT, process.env.CONFORMKIT_UPSTREAM);

interface StartOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
}

interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** A folder that lasts as long as the test. A value that is not text or bytes is written as JSON. */
export function folder(files: Record<string, unknown> = {}) {
  const path = mkdtempSync(join(tmpdir(), 'ck-test-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(path, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return path;
}

/** Starts a program. Returns a promise of its outcome, with the running process as `child`. */
export function start(
  program: string,
  args: string[],
  { cwd = ROOT, env = {}, input = '' }: StartOptions = {},
) {
  const unset = {
    NO_COLOR: undefined,
    FORCE_COLOR: undefined,
    PYTHONUNBUFFERED: undefined,
    NODE_EXTRA_CA_CERTS: undefined,
    npm_lifecycle_event: undefined,
  };
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...unset, CONFORMKIT_UPSTREAM: UPSTREAM, ...env },
  });
  child.stdin.on('error', () => {}).end(input);
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout.on('data', (chunk) => stdout.push(chunk));
  child.stderr.on('data', (chunk) => stderr.push(chunk));
  const outcome = new Promise<Outcome>((done, fail) => {
    child.on('error', fail);
    child.on('close', (code) =>
      done({ code, stdout: String(Buffer.concat(stdout)), stderr: String(Buffer.concat(stderr)) }),
    );
  });
  return Object.assign(outcome, { child });
}

/** A function that runs a Node program; its `json` adds the JSON reporter and parses the report. */
export function command(script: string, ...first: string[]) {
  const run = (args: string[], options?: StartOptions) =>
    start(process.execPath, [script, ...first, ...args], options);
  run.json = async (args: string[], options?: StartOptions) => {
    const outcome = await run([...args, '--reporter', 'json'], options);
    if (!outcome.stdout) throw new Error(`no report; exit code ${outcome.code}: ${outcome.stderr}`);
    return { ...outcome, report: JSON.parse(outcome.stdout) };
  };
  return run;
}

export const conformkit = (...first: string[]) =>
  command(join(ROOT, 'packages/conformkit/bin/conformkit.js'), ...first);

function needs(context: TestContext, available: unknown, what: string) {
  if (available) return;
  console.warn(`NOT RUN: "${context.task.name}" needs ${what}`);
  context.skip(`needs ${what}`);
}

export const needsUpstream = (context: TestContext) =>
  needs(context, UPSTREAM, 'upstream data in CONFORMKIT_UPSTREAM');

/** `path` is what the peer's installation leaves under tools/peers. */
export const needsPeer = (context: TestContext, path: string) =>
  needs(context, existsSync(resolve(PEERS, path)), `the peer at ${path}; see docs/peers.md`);

export const needsProgram = (context: TestContext, name: string) =>
  needs(context, !spawnSync(name, ['--version']).error, `the program ${name}`);
