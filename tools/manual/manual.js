// Makes a package's README.md and docs/ from the repository's docs/. A link to anything that the package does not
// ship becomes plain text.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix, relative, sep } from 'node:path';
import { headingsOf, linksOf } from './markdown.js';

const ROOT = join(import.meta.dirname, '../..');
const DOCS = join(ROOT, 'docs');
const KITS = readdirSync(join(ROOT, 'suites'));
/** Pages about the repository, or about all kits at once. */
const PROJECT_PAGES = [
  'adding-a-kit',
  'architecture',
  'benchmarks',
  'faults',
  'finding-bugs',
  'peers',
  'releasing',
];

/** The folders in packages/ whose README is made here. */
export const PACKAGES_WITH_MANUAL = [...KITS, 'conformkit', 'vitest'];

/**
 * @param {string} name
 * @param {string} file
 */
function belongsIn(name, file) {
  if (name === 'conformkit') return true;
  if (!file.endsWith('.md')) return false;
  const page = basename(file, '.md');
  const owner = KITS.find((kit) => page === kit || page.startsWith(`${kit}-`));
  return owner ? owner === name : !PROJECT_PAGES.includes(page);
}

/**
 * Maps each source file of the manual to its path in the package.
 * @param {string} name
 */
function contentsOf(name) {
  const files = readdirSync(DOCS).filter((file) => belongsIn(name, file));
  const contents = new Map(files.sort().map((file) => [join(DOCS, file), `docs/${file}`]));
  for (const kit of KITS) {
    if (belongsIn(name, `${kit}.md`))
      contents.set(join(ROOT, 'suites', kit, 'README.md'), `docs/${kit}-suite.md`);
  }
  return contents.set(
    name === 'conformkit' ? join(ROOT, 'README.md') : join(DOCS, `${name}.md`),
    'README.md',
  );
}

/**
 * The path in the package of one of its own files, if it is published.
 * @param {string} name
 * @param {string} file
 */
function publishedPath(name, file) {
  const folder = join(ROOT, 'packages', name);
  /** @type {{files: string[]}} */
  const { files } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const path = relative(folder, file).replaceAll(sep, '/');
  return files.some((entry) => `${path}/`.startsWith(`${entry}/`)) ? path : undefined;
}

/** @param {import('mdast').Nodes | undefined} node */
const spanOf = (node) => ({ start: node?.position?.start.offset ?? 0, end: node?.position?.end.offset ?? 0 });

/**
 * @param {string} source
 * @param {string} path The page's path in the package.
 * @param {(file: string) => string | undefined} pathOf
 * @param {string} text
 * @returns {string}
 */
function relink(source, path, pathOf, text = readFileSync(source, 'utf8')) {
  let [result, done] = ['', 0];
  for (const { node, file, anchor } of linksOf(text, source)) {
    const { start, end } = spanOf(node);
    // An image inside a link has been rewritten with that link's label.
    if (start < done) continue;
    let label = 'alt' in node ? (node.alt ?? '') : '';
    if ('children' in node) {
      const inner = text.slice(spanOf(node.children[0]).start, spanOf(node.children.at(-1)).end);
      label = relink(source, path, pathOf, inner);
    }
    const target = pathOf(file);
    if (target) {
      const url = encodeURI(posix.relative(posix.dirname(path), target)) + (anchor ? `#${anchor}` : '');
      label = `${'alt' in node ? '!' : ''}[${label}](${url})`;
    }
    result += text.slice(done, start) + label;
    done = end;
  }
  return result + text.slice(done);
}

/**
 * @param {string} name
 * @param {Map<string, string>} contents
 */
function indexOf(name, contents) {
  const pages = [...contents]
    .filter(([, path]) => path !== 'README.md')
    .map(([source, path]) => `- [${headingsOf(readFileSync(source, 'utf8'))[0]}](${path})\n`);
  const command = KITS.includes(name)
    ? ` Some use another kit as their example. The command of this one is \`npx conformkit-${name}\`.`
    : '';
  return `\n## The rest of the manual\n\nThese pages are in this package's \`docs\` folder.${command}\n\n${pages.join('')}`;
}

/**
 * Writes the manual of packages/`name` into the folder `out`.
 * @param {string} name
 * @param {string} out
 */
export function writeManual(name, out) {
  if (!PACKAGES_WITH_MANUAL.includes(name)) throw new Error(`packages/${name} has no manual`);
  const contents = contentsOf(name);
  /** @param {string} file */
  const pathOf = (file) => contents.get(file) ?? publishedPath(name, file);
  rmSync(join(out, 'docs'), { recursive: true, force: true });
  for (const [source, path] of contents) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    const index = path === 'README.md' && name !== 'conformkit' ? indexOf(name, contents) : '';
    if (path.endsWith('.md')) writeFileSync(join(out, path), relink(source, path, pathOf) + index);
    else copyFileSync(source, join(out, path));
  }
}
