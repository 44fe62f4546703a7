// Installs old releases of the peers by package name, when first needed, and runs the peers' drivers on them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './conformkit.js';

/** @import { Pair } from './plant.js' */

const PEERS = join(ROOT, 'tools/peers');
const PYTHON = 'tools/peers/.installed/python/bin/python';

/**
 * The folder of a release, which `install` fills unless an earlier run has.
 * @param {string} release
 * @param {(folder: string) => void} install
 */
function installed(release, install) {
  const folder = join(PEERS, '.installed/releases', release.replace(/[^\w.-]/g, '_'));
  const marker = join(folder, '.complete');
  if (existsSync(marker)) return folder;
  mkdirSync(folder, { recursive: true });
  install(folder);
  writeFileSync(marker, '');
  return folder;
}

/**
 * @param {string} program
 * @param {string[]} args
 */
const run = (program, args) => execFileSync(program, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });

/**
 * @param {(version: string) => string[]} targetOf
 * @returns {(broken: string, sound: string) => () => Promise<Pair>} Takes a version with the bug, and the one that fixed it.
 */
const between = (targetOf) => (broken, sound) => async () => ({
  broken: targetOf(broken),
  sound: targetOf(sound),
});

/**
 * For example, `npmReleases('packageurl-js', 'purl/packageurl-js.mjs')('1.0.0', '1.0.1')` is a bug's `pair`.
 * @param {string} name
 * @param {string} driver Its path from tools/peers. It is copied beside the release, so it must be one file.
 */
export const npmReleases = (name, driver) =>
  between((version) => {
    const release = `${name}@${version}`;
    const folder = installed(`npm-${release}`, (prefix) =>
      run('npm', ['install', '--prefix', prefix, '--ignore-scripts', '--loglevel=error', release]),
    );
    const copy = join(folder, basename(driver));
    copyFileSync(join(PEERS, driver), copy);
    return ['--module', copy];
  });

/**
 * The release comes first on the path of the peers' Python, which supplies its dependencies.
 * @param {string} name
 * @param {string} driver Its path from tools/peers.
 */
export const pypiReleases = (name, driver) =>
  between((version) => {
    const release = `${name}==${version}`;
    const folder = installed(`pypi-${name}-${version}`, (target) =>
      run(PYTHON, ['-m', 'pip', 'install', '--quiet', '--no-deps', '--upgrade', '--target', target, release]),
    );
    return ['--driver', `env 'PYTHONPATH=${folder}' ${PYTHON} tools/peers/${driver}`];
  });

/**
 * @param {string} name The module's path.
 * @param {string} driver Its path from tools/peers. It must be one file.
 */
export const goReleases = (name, driver) =>
  between((version) => {
    const folder = installed(`go-${name}@${version}`, (module) => {
      copyFileSync(join(PEERS, driver), join(module, 'main.go'));
      writeFileSync(join(module, 'go.mod'), `module driver\n\ngo 1.21\n\nrequire ${name} ${version}\n`);
      run('go', ['build', '-C', module, '-mod=mod', '-buildvcs=false', '-o', 'driver']);
    });
    return ['--driver', `'${folder}/driver'`];
  });

/**
 * The release comes first on the class path of an installed peer.
 * @param {string} name The group and artifact, with a colon between them.
 * @param {string} peer Its folder in tools/peers/.installed.
 * @param {string} driver The driver's class.
 */
export const mavenReleases = (name, peer, driver) =>
  between((version) => {
    const release = `${name}:${version}`;
    const folder = installed(`maven-${release}`, (target) =>
      run('mvn', ['-q', '-B', 'dependency:copy', `-Dartifact=${release}`, `-DoutputDirectory=${target}`]),
    );
    const classes = join(PEERS, '.installed', peer);
    return ['--driver', `java -cp '${folder}/*:${classes}:${classes}/*' ${driver}`];
  });
