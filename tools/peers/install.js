// Installs the pinned peers into ignored folders here: those of the toolchains named as arguments, or all.
// Exits 1 if a toolchain is missing or fails.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** @typedef {[program: string, ...args: string[]]} Command */

/** @param {string} name */
const installed = (name) => join(import.meta.dirname, '.installed', name);

/**
 * Copies the jars that a folder's pom.xml pins, and compiles the driver beside them.
 * @param {string} folder
 * @param {string} driver
 * @param {string} target
 * @returns {Command[]}
 */
function javaSteps(folder, driver, target) {
  return [
    [
      'mvn',
      '-q',
      '-B',
      '-f',
      `${folder}/pom.xml`,
      'dependency:copy-dependencies',
      `-DoutputDirectory=${target}`,
    ],
    ['javac', '-cp', `${target}/*`, '-sourcepath', folder, '-d', target, `${folder}/${driver}.java`],
  ];
}

/**
 * @param {string} folder
 * @param {string} target
 * @returns {Command}
 */
function cargoBuild(folder, target) {
  return ['cargo', 'build', '--quiet', '--manifest-path', `${folder}/Cargo.toml`, '--target-dir', target];
}

/** @type {Record<string, Command[]>} */
const TOOLCHAINS = {
  npm: [['npm', 'install', '--no-package-lock', '--ignore-scripts', '--loglevel=error']],
  python: [
    ['python3', '-m', 'venv', '.installed/python'],
    ['.installed/python/bin/pip', 'install', '--quiet', '--requirement', 'requirements.txt'],
  ],
  java: [
    ...javaSteps('sbe', 'SbeToolDriver', installed('sbe-tool')),
    ...javaSteps('purl/java', 'PackageUrlDriver', installed('packageurl-java')),
  ],
  go: [['go', 'build', '-C', 'purl/go', '-buildvcs=false', '-o', installed('packageurl-go')]],
  rust: [
    cargoBuild('purl/rust', installed('packageurl-rust')),
    ['cargo', 'install', '--quiet', '--locked', '--debug', '--root', installed('sbe-gen'), 'sbe_gen@0.7.3'],
    cargoBuild('sbe/sbe-gen', installed('sbe-gen')),
  ],
};

/** @param {Command} command */
function succeeds([program, ...args]) {
  const { status, error } = spawnSync(program, args, { cwd: import.meta.dirname, stdio: ['ignore', 2, 2] });
  if (error) {
    const isMissing = 'code' in error && error.code === 'ENOENT';
    console.error(`${program}: ${isMissing ? 'not found' : error.message}`);
  }
  return status === 0;
}

const known = Object.keys(TOOLCHAINS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no toolchain "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of chosen) {
  if (TOOLCHAINS[name]?.every(succeeds)) continue;
  console.error(`The ${name} peers are NOT INSTALLED.`);
  process.exitCode = 1;
}
