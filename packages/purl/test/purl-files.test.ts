import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { readPurls } from '../src/domain/purl-files/index.ts';

const read = (text) =>
  [...readPurls([join(folder({ input: text }), 'input')], () => {})].map(
    ({ purl, place }) => `${place.line}:${place.column} ${purl}`,
  );
const statement = JSON.stringify({ predicate: { Data: '{"purl":"pkg:a/b"}' } });

test.each([
  ['a list', '\uFEFF# c\r\n\r\n pkg:a/b#c # d\r\nnpm/x', ['3:2 pkg:a/b#c', '4:1 npm/x']],
  ['one column', 'PURL\n"pkg:a/b?c=1,2"\npkg:a/b?c=3,4', ['2:2 pkg:a/b?c=1,2', '3:1 pkg:a/b?c=3,4']],
  ['a table', 'name;purl\n"x;y";pkg:a/b\nz;', ['2:7 pkg:a/b']],
  ['a table with a title', 'My packages\nname,purl\nx,pkg:a/b', ['3:3 pkg:a/b']],
  ['an array', '["pkg:a\\/b",\n"x"]', ['1:2 pkg:a/b', '2:1 x']],
  ['duplicate keys', '{"purl":"a","purl":"","c":[{"purl":null,"bom-ref":"pkg:a/b"}]}', ['1:9 a', '1:20 ']],
  [
    'SPDX 2',
    '{"r":[{"referenceLocator":"a","referenceType":"purl"},{"referenceType":"npm","referenceLocator":"b"}]}',
    ['1:27 a'],
  ],
  [
    'SPDX 3',
    '{"software_packageUrl":"a","e":{"externalIdentifierType":"packageUrl",\n"identifier":"b"}}',
    ['1:24 a', '2:14 b'],
  ],
  ['an envelope', `{"payload":"${btoa(statement)}"}`, ['1:12 pkg:a/b']],
  [
    'XML',
    '\n<bom><!-- <purl>x</purl> -->\n<purl>a&amp;b</purl><c:purl>\n  <![CDATA[c&d]]>\n</c:purl></bom>',
    ['3:7 a&b', '4:3 c&d'],
  ],
  [
    'tag-value',
    'SPDXVersion: SPDX-2.3\nA: <text>\nExternalRef: OTHER purl x\n</text>\nExternalRef: PACKAGE-MANAGER purl a b',
    ['5:35 a b'],
  ],
])('reads %s', (_name, text, expected) => {
  expect(read(text)).toEqual(expected);
});

test.each([
  ['{"purl":"a",}', 'input:1:13: not valid JSON'],
  ['<bom>\n<purl>a&b</purl></bom>', 'input:2: not well-formed XML'],
  ['{"components":[]}', 'no PURLs found'],
  ['Some words.', 'no PURLs found'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('walks a folder, and names the files without PURLs', () => {
  const notices = [];
  const root = folder({ 'README.md': 'Some words.', 'a/b.txt': 'pkg:a/b' });
  expect([...readPurls([root], (notice) => notices.push(notice))]).toMatchObject([{ purl: 'pkg:a/b' }]);
  expect(notices).toEqual([`no PURLs found in ${join(root, 'README.md')}`]);
});
