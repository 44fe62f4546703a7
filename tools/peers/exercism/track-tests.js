// Generates a track's tests with its settings, and runs its unchanged example solutions against them.
//   node tools/peers/exercism/track-tests.js go|python|rust CHECKOUT [SLUG...] [--keep DIR]
// The checkout is only read. --keep names a new folder to work in, which stays, with the tests' output in output.txt.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { RUNNERS } from './track-runners.js';

const COMMAND = fileURLToPath(new URL('../../../packages/conformkit/bin/conformkit.js', import.meta.url));
const SETTINGS = 'codegen.json';

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message);
  process.exit(2);
}

/** @param {string[]} args */
function exercism(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'exercism', ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) stop(stderr);
  if (args[0] === 'codegen') process.stderr.write(stderr);
  return stdout;
}

/**
 * Puts the example in the place of the stub, with the other source files that the track gives its students.
 * @param {string} from
 * @param {string} to
 * @param {import('./track-runners.js').Runner} runner
 */
function copyExample(from, to, { extension, isTest }) {
  /** @type {{ files: { solution: string[], example: string[] } }} */
  const { files } = JSON.parse(readFileSync(join(from, '.meta/config.json'), 'utf8'));
  /** @param {string} folder */
  const sources = (folder) => readdirSync(folder).filter((name) => name.endsWith(extension) && !isTest(name));
  for (const name of sources(to)) rmSync(join(to, name));
  for (const name of sources(from)) cpSync(join(from, name), join(to, name));
  for (const [index, example] of files.example.entries())
    cpSync(join(from, example), join(to, files.solution[index] ?? example));
}

const { values, positionals } = parseArgs({ options: { keep: { type: 'string' } }, allowPositionals: true });
const [language = '', checkout = '', ...chosen] = positionals;
const runner = RUNNERS.get(language);
const practice = join(checkout, 'exercises/practice');
if (!runner || !existsSync(practice))
  stop(`usage: track-tests.js ${[...RUNNERS.keys()].join('|')} CHECKOUT [SLUG...] [--keep DIR]`);
if (values.keep !== undefined && existsSync(values.keep)) stop(`${values.keep} exists already`);

const official = new Set(exercism('list', '--suite', 'official').match(/(?<=^(official:)?)[a-z-]+(?=\/)/gm));
const unknown = chosen.filter((slug) => !official.has(slug) || !existsSync(join(practice, slug)));
if (unknown.length > 0) stop(`not both in the track and in the canonical data: ${unknown.join(', ')}`);
const slugs = chosen.length > 0 ? chosen : readdirSync(practice).filter((slug) => official.has(slug));

const out = resolve(values.keep ?? mkdtempSync(join(tmpdir(), 'track-tests-')));
if (values.keep === undefined) process.on('exit', () => rmSync(out, { recursive: true, force: true }));
mkdirSync(out, { recursive: true });
cpSync(fileURLToPath(new URL(`${language}-track.json`, import.meta.url)), join(out, SETTINGS));
// A track says in tests.toml which cases it has chosen to leave out.
for (const toml of slugs.map((slug) => join(slug, '.meta/tests.toml')))
  if (existsSync(join(practice, toml))) cpSync(join(practice, toml), join(out, toml));
exercism('codegen', '--lang', language, '--out', out, '--exercise', slugs.join());

const generated = slugs.filter((slug) => existsSync(join(out, slug, '.meta/generated.json')));
for (const slug of generated) copyExample(join(practice, slug), join(out, slug), runner);
const { tests, output } = runner.run(out, generated);
writeFileSync(join(out, 'output.txt'), output);

let passing = 0;
for (const slug of slugs) {
  const own = tests.filter((test) => test.slug === slug);
  /** @param {string} outcome */
  const named = (outcome) => own.filter((test) => test.outcome === outcome).map(({ name }) => name);
  const [passed, failed, skipped] = [named('pass'), named('fail'), named('skip')];
  if (!generated.includes(slug)) console.log(`left alone  ${slug}`);
  else if (failed.length > 0) console.log(`fails       ${slug}: ${failed.length}, such as ${failed[0]}`);
  else if (passed.length === 0) console.log(`fails       ${slug}: no test ran`);
  else passing++;
  if (skipped.length > 0) console.log(`skips       ${slug}: ${skipped.length} of ${own.length}`);
}
const count = tests.filter(({ outcome }) => outcome === 'pass').length;
console.log(`The examples pass ${passing} of ${slugs.length} exercises; ${count} tests pass in all`);
