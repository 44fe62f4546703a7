import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { filesUnder } from '../src/files/folder.js';

test('a folder is walked in order, and a link back to it is not followed', () => {
  const root = folder({ 'b/c': '', a: '', '.d': '', '.git/e': '', 'node_modules/f': '' });
  symlinkSync(root, join(root, 'b/loop'));
  symlinkSync(join(root, 'gone'), join(root, 'broken'));
  const names = (options) => [...filesUnder(root, options)].map((file) => relative(root, file));
  expect(names()).toEqual(['a', 'b/c', 'broken']);
  expect(names({ hidden: true })).toEqual(['.d', 'a', 'b/c', 'broken']);
});
