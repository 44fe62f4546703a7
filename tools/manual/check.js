import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from './markdown.js';

/**
 * Checks that an installed kit has its manual, with working links, and no page of another kit.
 * @param {string} folder
 * @param {string} kit
 * @param {string[]} kits
 */
export function checkManual(folder, kit, kits) {
  const readme = join(folder, 'README.md');
  assert.match(
    readFileSync(readme, 'utf8'),
    new RegExp(`conformkit[- ]${kit} run`),
    'no example in the README',
  );
  const pages = readdirSync(join(folder, 'docs'));
  for (const page of ['commands.md', 'baselines.md', 'driver-protocol.md', `${kit}-suite.md`]) {
    assert.ok(pages.includes(page), `docs/${page} is missing`);
  }
  const foreign = pages.filter((page) => kits.some((other) => other !== kit && page.startsWith(other)));
  assert.deepEqual(foreign, [], `it has pages of other kits: ${foreign}`);
  const files = [readme, ...pages.map((page) => join(folder, 'docs', page))];
  const broken = files.flatMap((file) => brokenLinks(file, folder));
  assert.deepEqual(broken, [], `broken links:\n${broken.join('\n')}`);
}
