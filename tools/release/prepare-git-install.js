// The root's prepare script. When npm installs this repository from git, it builds the packages and copies the
// conformkit command, with all that it depends on, into standalone/. Under any other package manager it does nothing.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative, sep } from 'node:path';

const root = join(import.meta.dirname, '../..');
const standalone = join(root, 'standalone');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function pnpm(...args) {
  // Where the outer install goes, and what it leaves out, must not steer the build.
  const outer = /^npm_config_(global|location|prefix|local_prefix|omit|production|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  const command = [process.env.npm_execpath, 'exec', '--yes', '--', manifestOf(root).packageManager, ...args];
  // With CI set, pnpm replaces npm's node_modules without asking.
  execFileSync(process.execPath, command, { cwd: root, env: { ...env, CI: 'true' }, stdio: 'inherit' });
}

function folderOf(name, dependent) {
  const places = createRequire(join(dependent, 'package.json')).resolve.paths(name);
  const folder = places.map((place) => join(place, name)).find(existsSync);
  if (!folder) throw new Error(`${dependent} needs ${name}, which is not installed`);
  return realpathSync(folder);
}

const sourceAt = new Map();

// `parents` are the folders in which Node will look for this package, nearest first. It goes into the farthest,
// unless another version of it would be found; then it goes into the nearest.
function place(source, parents) {
  const { name, files, dependencies = {} } = manifestOf(source);
  const spots = parents.map((parent) => join(parent, 'node_modules', name));
  const found = sourceAt.get(spots.find((spot) => sourceAt.has(spot)));
  if (found === source) return;
  const target = found ? spots[0] : spots.at(-1);
  sourceAt.set(target, source);
  const isOurs = !relative(root, source).split(sep).includes('node_modules');
  for (const entry of isOurs ? ['package.json', 'LICENSE', ...files] : ['.']) {
    cpSync(join(source, entry), join(target, entry), {
      recursive: true,
      filter: (path) => basename(path) !== 'node_modules',
    });
  }
  const above = found ? parents : [standalone];
  for (const needed of Object.keys(dependencies)) place(folderOf(needed, source), [target, ...above]);
}

if (basename(process.env.npm_execpath ?? '') === 'npm-cli.js') {
  pnpm('install', '--frozen-lockfile', '--ignore-scripts');
  pnpm('run', 'build');
  rmSync(standalone, { recursive: true, force: true });
  place(join(root, 'packages/conformkit'), [standalone]);
}
