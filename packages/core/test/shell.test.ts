import { execSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fillPlaceholders } from '../src/implementations/placeholders.ts';
import { shellCommand } from '../src/implementations/shell.ts';

const PATHS = ['/plain', '/a b', "/it's", '/a"b', '/$HOME $(exit) $&', '/a\\b*', '/{out}', '/a\nb'];

test.for([
  ['{out}', '@'],
  ['"{out}"', '@'],
  ["'{out}'", '@'],
  ['--out={out}', '--out=@'],
  ['"--out={out}"', '--out=@'],
  ["'--out={out}.bin'", '--out=@.bin'],
  ['"it\'s {out}"', "it's @"],
  ['\\"{out}', '"@'],
  ['"\\"{out}"', '"@'],
  ["'\\'{out}", '\\@'],
  ['"$(printf %s {out})"', '@'],
  ['"$(printf %s "-{out}") {out}"', '-@ @'],
  ['{other}{out}', '{other}@'],
])('the placeholder in %s reaches the program unchanged', ([word, expected], { skip }) => {
  if (process.platform === 'win32') skip('this needs a POSIX shell');
  for (const out of PATHS) {
    const printed = execSync(fillPlaceholders(`printf '[%s]' ${word}`, { out }), { encoding: 'utf8' });
    expect(printed).toBe(`[${expected.replaceAll('@', () => out)}]`);
  }
});

test('on Windows, a placeholder is quoted once', () => {
  expect(fillPlaceholders(`x {out} "--out={out}" it's {out}`, { out: 'C:\\a b' }, 'win32')).toBe(
    `x "C:\\a b" "--out=C:\\a b" it's "C:\\a b"`,
  );
});

test.for([
  ['C:\\a\\b.mjs', "'C:\\a\\b.mjs'", 'C:\\a\\b.mjs'],
  ['', "''", '""'],
  ["it's & more", "'it'\\''s & more'", `"it's & more"`],
  ['node "a b"', `'node "a b"'`, '"node ""a b"""'],
  ['a b\\', "'a b\\'", '"a b\\\\"'],
  ['a%PATH%', 'a%PATH%', '"a"^%"PATH"^%'],
  ['a\u001b', "$'a\\x1b'", '"a?"'],
])('%j is quoted for each platform', ([word, posix, windows]) => {
  expect([shellCommand([word], 'linux'), shellCommand([word], 'win32')]).toEqual([posix, windows]);
});
