// Installs the peers, runs each on the official suite, ours and generated cases, and sets them side by side.
// Usage: scoreboard.js [--no-install] [--javascript-track CHECKOUT] [--python-track CHECKOUT] [--out DIR] [KIT or PEER]...
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { peers } from './peers.js';

/** @import { Peer } from './peers.js' */

const ROOT = resolve(import.meta.dirname, '../..');
const INSTALLERS = { npm: 'npm', python: 'python3', java: 'mvn', go: 'go', rust: 'cargo' };

const { values, positionals } = parseArgs({
  options: {
    'no-install': { type: 'boolean' },
    'javascript-track': { type: 'string' },
    'python-track': { type: 'string' },
    out: { type: 'string' },
  },
  allowPositionals: true,
});
const out = resolve(values.out ?? join(import.meta.dirname, '.reports'));
const all = peers({
  javascript: values['javascript-track'] && resolve(values['javascript-track']),
  python: values['python-track'] && resolve(values['python-track']),
});
const words = new Set(all.flatMap(({ kit, name }) => [kit, name]));
const unknown = positionals.find((word) => !words.has(word));
if (unknown !== undefined) {
  console.error(`There is no kit or peer "${unknown}". Choose from: ${[...words].join(', ')}.`);
  process.exit(2);
}
const chosen = all.filter(
  ({ kit, name }) => positionals.length === 0 || positionals.includes(kit) || positionals.includes(name),
);

// With this environment, the rerun commands in the reports use the `conformkit` script, which works in a clone.
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const env = {
  ...process.env,
  npm_lifecycle_event: 'conformkit',
  npm_config_user_agent: packageManager.replace('@', '/'),
};
/**
 * @param {string[]} args
 * @param {'pipe' | 'inherit'} stdio
 */
const node = (args, stdio) => spawnSync(process.execPath, args, { cwd: ROOT, env, stdio, encoding: 'utf8' });
/**
 * @param {string[]} args
 * @param {'pipe' | 'inherit'} stdio
 */
const conformkit = (args, stdio) => node(['packages/conformkit/bin/conformkit.js', ...args], stdio);
/** @param {string} program */
const isAbsent = (program) => spawnSync(program, ['--version']).error !== undefined;

/**
 * What a peer still needs, as the end of "it needs ...", or undefined if it can run.
 * @param {Peer} peer
 */
function whatIsMissing({ lacks, programs = [], files = [], toolchain }) {
  if (lacks) return lacks;
  const program = programs.find(isAbsent);
  if (program) return `the program ${program}`;
  if (!toolchain || files.every((file) => existsSync(join(ROOT, file)))) return undefined;
  if (isAbsent(INSTALLERS[toolchain])) return `the ${toolchain} toolchain (${INSTALLERS[toolchain]})`;
  return `installing: node tools/peers/install.js ${toolchain}`;
}

/**
 * @param {string} file
 * @param {Peer} peer
 * @param {string} suite
 * @param {string} why
 */
function writeNotRun(file, { kit, name }, suite, why) {
  console.error(`NOT RUN: ${name} on ${suite}: ${why}`);
  const report = {
    reportVersion: 1,
    kit,
    implementation: { name, version: '' },
    suites: [{ name: suite, version: '', sha256: '' }],
    incomplete: { cause: 'driver', message: `not run: ${why}`, notRun: 0 },
    summary: { total: 0 },
    results: [],
  };
  writeFileSync(file, JSON.stringify(report));
}

/**
 * Runs a peer on each kind of cases, and returns the paths of the reports.
 * @param {Peer} peer
 */
function reportsOf(peer) {
  const { kit, name, target, runs = 4000 } = peer;
  const missing = whatIsMissing(peer);
  const fuzz = ['fuzz', '--seed', '1', '--runs', String(runs), '--shrink-time', '1'];
  const rounds = [{ round: 'own', suite: `@conformkit/suite-${kit}`, command: ['run'] }];
  if (kit !== 'cache-digest')
    rounds.push({ round: 'official', suite: 'official', command: ['run', '--suite', 'official'] });
  rounds.push({ round: 'generated', suite: 'generated', command: fuzz });
  return rounds.map(({ round, suite, command }) => {
    const file = join(out, `${name}.${round}.json`);
    rmSync(file, { force: true });
    if (missing) writeNotRun(file, peer, suite, `it needs ${missing}`);
    else {
      console.error(`${name}: ${round} cases`);
      const { stderr } = conformkit(
        [kit, ...command, ...target, '--reporter', 'json', '--out', file],
        'pipe',
      );
      if (!existsSync(file)) {
        writeNotRun(file, peer, suite, stderr.trim());
        process.exitCode = 2;
      }
    }
    return file;
  });
}

const toolchains = [...new Set(chosen.flatMap(({ toolchain }) => toolchain ?? []))];
if (!values['no-install'] && toolchains.length > 0)
  node(['tools/peers/install.js', ...toolchains], 'inherit');
mkdirSync(out, { recursive: true });
const files = chosen.flatMap(reportsOf);
const page = join(out, 'scoreboard.html');
conformkit(['report', ...files], 'inherit');
conformkit(['report', ...files, '--reporter', 'html', '--out', page], 'inherit');
console.log(`\nThe same, case by case: ${page}`);
