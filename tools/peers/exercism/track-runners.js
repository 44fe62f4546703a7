// How to run all of a track's tests in one go, and read the outcome of each.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rustTest } from './rust-runner.js';

/** @typedef {{ slug: string, name: string, outcome: string }} Test The outcome is pass, fail or skip. */
/**
 * @typedef {object} Runner
 * @property {string} extension
 * @property {(name: string) => boolean} isTest
 * @property {(folder: string, slugs: string[]) => { tests: Test[], output: string }} run
 */

const PYTHON = fileURLToPath(new URL('../.installed/python/bin/python', import.meta.url));

/**
 * @param {string} program
 * @param {string[]} args
 * @param {string} cwd
 */
function run(program, args, cwd) {
  const result = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.error) throw result.error;
  return result;
}

/** @type {Runner['run']} */
function goTest(folder, slugs) {
  // One module for all exercises, in the version of Go that is installed.
  for (const slug of ['.', ...slugs]) rmSync(join(folder, slug, 'go.mod'), { force: true });
  run('go', ['mod', 'init', 'track'], folder);
  const { stdout, stderr } = run('go', ['test', '-json', '-timeout=120s', '-ldflags=-s -w', './...'], folder);
  /** @type {{ Action: string, Package?: string, Test?: string, Output?: string }[]} */
  const events = (stdout.match(/^\{.*/gm) ?? []).map((line) => JSON.parse(line));
  const ended = events
    .filter(({ Action, Test }) => Action === 'fail' || (Test && ['pass', 'skip'].includes(Action)))
    .map(({ Action, Package = '', Test = 'the package' }) => ({
      slug: Package.replace('track/', ''),
      name: Test,
      outcome: Action,
    }));
  const parents = new Set(
    ended.flatMap(({ slug, name }) => (name.includes('/') ? `${slug} ${name.split('/')[0]}` : [])),
  );
  const tests = ended.filter(({ slug, name }) => !parents.has(`${slug} ${name}`));
  const lines = events
    .map(({ Output = '' }) => Output)
    .filter((line) => !/^\s*(=== |--- PASS|PASS|ok)/.test(line));
  return { tests, output: stderr + lines.join('') };
}

/** @type {Record<string, string>} */
const PYTEST_OUTCOMES = { PASSED: 'pass', SKIPPED: 'skip' };

/** @type {Runner['run']} */
function pytest(folder, slugs) {
  writeFileSync(join(folder, 'pytest.ini'), '[pytest]\n');
  const options = ['-v', '-rE', '--tb=short', '--color=no', '--continue-on-collection-errors'];
  const { stdout, stderr } = run(PYTHON, ['-m', 'pytest', ...options, ...slugs], folder);
  const ran = [...stdout.matchAll(/^([a-z-]+)\/\S+?::(\S+) ([A-Z]+)/gm)].map(
    ([, slug = '', name = '', word = '']) => ({ slug, name, outcome: PYTEST_OUTCOMES[word] ?? 'fail' }),
  );
  const broken = [...stdout.matchAll(/^ERROR ([a-z-]+)\/(\S+)/gm)].map(([, slug = '', name = '']) => ({
    slug,
    name,
    outcome: 'fail',
  }));
  return { tests: [...ran, ...broken], output: stderr + stdout };
}

/** @type {Map<string, Runner>} */
export const RUNNERS = new Map([
  ['go', { extension: '.go', isTest: (name) => name.endsWith('_test.go'), run: goTest }],
  ['python', { extension: '.py', isTest: (name) => name.endsWith('_test.py'), run: pytest }],
  ['rust', { extension: '.rs', isTest: (name) => name.startsWith('tests/'), run: rustTest }],
]);
