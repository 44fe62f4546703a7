// The root's prepare script. When npm installs this repository from git, it builds the packages and copies the
// conformkit command, with all that it depends on, into standalone/. Under any other package manager it does nothing.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative, sep } from 'node:path';

const root = join(import.meta.dirname, '../..');
const standalone = join(root, 'standalone');
/**
 * @param {string} folder
 * @returns {import('./manifest.js').Manifest}
 */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * @param {string} npm The path of npm's own script, which fetches and runs the pinned pnpm.
 * @param {string[]} args
 */
function pnpm(npm, ...args) {
  // Options of the user's install, such as --global or --omit=dev, must not affect the build.
  const outer = /^npm_config_(global|location|prefix|local_prefix|omit|production|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  const { packageManager } = manifestOf(root);
  if (!packageManager) throw new Error('the root package.json has no packageManager');
  const command = [npm, 'exec', '--yes', '--', packageManager, ...args];
  // With CI set, pnpm replaces npm's node_modules without asking.
  execFileSync(process.execPath, command, { cwd: root, env: { ...env, CI: 'true' }, stdio: 'inherit' });
}

/**
 * @param {string} name
 * @param {string} dependent
 */
function folderOf(name, dependent) {
  const places = createRequire(join(dependent, 'package.json')).resolve.paths(name) ?? [];
  const folder = places.map((place) => join(place, name)).find(existsSync);
  if (!folder) throw new Error(`${dependent} needs ${name}, which is not installed`);
  return realpathSync(folder);
}

/**
 * The source of each package that has been copied, by the folder that it was copied to.
 * @type {Map<string, string>}
 */
const sourceAt = new Map();

/**
 * Copies a package and its dependencies. It goes into the top node_modules, unless Node would find another
 * version of it there or on the way; then it goes into the node_modules of the package that needs it.
 * @param {string} source
 * @param {[string, ...string[]]} parents The folders in which Node will look for it, nearest first.
 */
function place(source, parents) {
  const { name, files = [], dependencies = {} } = manifestOf(source);
  /** @param {string} parent */
  const under = (parent) => join(parent, 'node_modules', name);
  const found = parents.map((parent) => sourceAt.get(under(parent))).find(Boolean);
  if (found === source) return;
  const target = under(found ? parents[0] : standalone);
  sourceAt.set(target, source);
  const isOurs = !relative(root, source).split(sep).includes('node_modules');
  for (const entry of isOurs ? ['package.json', 'LICENSE', 'README.md', ...files] : ['.']) {
    cpSync(join(source, entry), join(target, entry), {
      recursive: true,
      filter: (path) => basename(path) !== 'node_modules',
    });
  }
  const above = found ? parents : [standalone];
  for (const needed of Object.keys(dependencies)) place(folderOf(needed, source), [target, ...above]);
}

const installer = process.env.npm_execpath ?? '';
if (basename(installer) === 'npm-cli.js') {
  pnpm(installer, 'install', '--frozen-lockfile', '--ignore-scripts');
  pnpm(installer, 'run', 'build');
  pnpm(installer, '--recursive', 'run', 'prepack');
  rmSync(standalone, { recursive: true, force: true });
  place(join(root, 'packages/conformkit'), [standalone]);
}
