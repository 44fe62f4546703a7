import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT } from '../../testing/harness.ts';
import { checkManual } from '../check.js';
import { PACKAGES_WITH_MANUAL, writeManual } from '../manual.js';
import { brokenLinks } from '../markdown.js';

const KITS = readdirSync(join(ROOT, 'suites'));
const pagesIn = (path) =>
  ['README.md', ...readdirSync(join(path, 'docs')).map((name) => `docs/${name}`)]
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(path, name));

test('every relative link and anchor in the docs resolves', () => {
  const suites = KITS.map((kit) => join(ROOT, 'suites', kit, 'README.md'));
  const pages = [join(ROOT, 'CONTRIBUTING.md'), ...pagesIn(ROOT), ...suites];
  expect(pages.flatMap((page) => brokenLinks(page, ROOT))).toEqual([]);
});

test('a link is broken if its file or heading is missing, or it leaves the folder', () => {
  const path = folder({
    'b.md': '# The `run` command\n\n```sh\n# comment\n```\n',
    'a.md': `[1](b.md#the-run-command) [2](b.md#comment) ![3](c.png) [4](..) [5](#none) [6][six] \`[7](code.md)\`
[8](https://example.com/a.md)\n\n[six]: d.md`,
  });
  const urls = brokenLinks(join(path, 'a.md'), path).map((line) => line.split(': ')[1]);
  expect(urls).toEqual(['b.md#comment', 'c.png', '..', '#none', 'd.md']);
});

test.for(PACKAGES_WITH_MANUAL)('%s ships a manual whose links work inside the package', (name) => {
  const source = join(ROOT, 'packages', name);
  const { files, scripts } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  expect(files).toContain('docs');
  expect(scripts.prepack).toContain('manual/prepack.js');
  const path = folder();
  for (const entry of files.filter((entry) => existsSync(join(source, entry)))) {
    cpSync(join(source, entry), join(path, entry), { recursive: true });
  }
  writeManual(name, path);
  if (KITS.includes(name)) checkManual(path, name, KITS);
  else expect(pagesIn(path).flatMap((page) => brokenLinks(page, path))).toEqual([]);
});

test("a kit's README is its page of the docs, and keeps the links that can work", () => {
  const path = folder();
  writeManual('purl', path);
  const words = (file) => readFileSync(file, 'utf8').replace(/\]\([^)]*\)|[[\]]/g, '');
  expect(words(join(path, 'README.md'))).toContain(words(join(ROOT, 'docs/purl.md')));
  const [page] = readFileSync(join(path, 'README.md'), 'utf8').split('## The rest of the manual');
  expect(page).toContain('](docs/purl-library.md');
  expect(page).toContain('](errata.json)');
});

test.for(KITS)('the README of the %s suite links to nothing outside its package', (kit) => {
  const suite = join(ROOT, 'suites', kit);
  expect(brokenLinks(join(suite, 'README.md'), suite)).toEqual([]);
});
