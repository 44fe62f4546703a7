import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { JsonDocument } from '../src/json/document.js';
import { jsonEqual } from '../src/json/equal.js';
import { parseJson } from '../src/json/parse.js';
import { stringifyJson } from '../src/json/stringify.js';
import { parseExactly } from '../src/json/syntax.js';

const read = (content) => JsonDocument.read(join(folder({ 'a ü#.json': content }), 'a ü#.json'));
const TEXT = '{\r\n"k": "é😀"\r\n}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a BOM', `\ufeff${TEXT}`],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a BOM', utf16(TEXT)],
  ['UTF-16BE without a BOM', utf16(TEXT).swap16()],
])('reads %s', (_, content) => {
  expect(read(content).value).toEqual({ k: 'é😀' });
});

test.each([
  ['', ':1:1: not valid JSON: it is empty'],
  ['{\n  "a": [1, 2,]\n}', ':2:14: not valid JSON: expected a value'],
  ['{\n  // note\n}', ':2:3: not valid JSON: expected a key or a value (JSON has no comments)'],
  ['{"a": 1 "b": 2}', ':1:9: not valid JSON: expected a comma'],
  ['{"a": 01}', ':1:8: not valid JSON'],
  ['{"a": 1', 'found the end of the text'],
  ['{"a": 1,\n "a": 2}', ':2:2: duplicate key "a"'],
  ['['.repeat(1e6), ':1:513: nested more than 512 levels'],
  [Buffer.from('{\n"a": "café"}', 'latin1'), ':2:10: not valid UTF-8'],
])('places a fault: %#', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('refuses a file beyond the size limit', () => {
  const file = join(folder({ big: '' }), 'big');
  truncateSync(file, 2 ** 27 + 1);
  expect(() => JsonDocument.read(file)).toThrow('larger than 128 MiB');
});

test.each([
  '9007199254740993',
  '17.560',
  '1.0',
  '-0',
  '1E400',
  '0.1000000000000000000001',
  '{"__proto__":{"toJSON":1.50}}',
])('%s is written back as it was read', (text) => {
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test.each([
  ['1.50', '15e-1', true],
  ['100', '1E2', true],
  ['-0.0', '0', true],
  ['9007199254740993', '9007199254740992', false],
  ['0', 'false', false],
  ['1', '"1"', false],
  ['1.0', '{"text":"1.0"}', false],
  ['[]', '{}', false],
  ['{"a":null}', '{}', false],
  ['{"a":1,"b":2}', '{"b":2,"a":1}', true],
  ['{"__proto__":{}}', '{"x":{}}', false],
])('%s equals %s: %s', (a, b, equal) => {
  expect([jsonEqual(parseJson(a), parseJson(b)), jsonEqual(parseJson(b), parseJson(a))]).toEqual([
    equal,
    equal,
  ]);
});

test('both parsers and the exact writer agree with the built-in ones', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    expect(stringifyJson(parseJson(text))).toBe(text);
    expect(stringifyJson(parseExactly(`[1.0,${text}]`), 2)).toBe(
      JSON.stringify([1, JSON.parse(text)], null, 2).replace('1', '1.0'),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('the quick scan is not misled by what stands in strings', () => {
  const text = String.raw`{"a\\":"1.0:[\"","b":[true,false,null,"\\",1.0]}`;
  expect(stringifyJson(parseJson(text))).toBe(text);
  expect(() => parseJson(String.raw`{"a":"\":","a":1}`)).toThrow('duplicate key "a"');
  expect(() => parseJson(`"${'\\"'.repeat(200_000)}`)).toThrow('a closing double quote');
});
