import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conformkit, folder } from '../../../tools/testing/harness.ts';
import { diagnose } from '../src/commands/diagnosis.ts';

const purl = conformkit('purl');
const file = (text) => join(folder({ input: text }), 'input');

test.each([
  ['PKG:generic/a', 'scheme-case', 'pkg:generic/a'],
  ['pkg:NPM/a', 'type-case', 'pkg:npm/a'],
  ['pkg://generic/a', 'extra-slash', 'pkg:generic/a'],
  ['pkg:generic/a@', 'empty-component', 'pkg:generic/a'],
  ['pkg:generic/a@1+2', 'unencoded-character', 'pkg:generic/a@1%2B2'],
  ['pkg:npm/@s/a', 'unencoded-character', 'pkg:npm/%40s/a'],
  ['pkg:generic/a@1%3A2', 'needless-escape', 'pkg:generic/a@1:2'],
  ['pkg:generic/a@1%2b2', 'escape-case', 'pkg:generic/a@1%2B2'],
  ['pkg:generic/a?K=v', 'qualifier-key-case', 'pkg:generic/a?k=v'],
  ['pkg:generic/a?k=', 'qualifier-empty', 'pkg:generic/a'],
  ['pkg:generic/a?z=1&k=2', 'qualifier-order', 'pkg:generic/a?k=2&z=1'],
  ['pkg:generic/a#./b', 'subpath-dot-segment', 'pkg:generic/a#b'],
  ['pkg:pypi/A_b', 'type-normalisation', 'pkg:pypi/a-b'],
  ['npm/a@100%', 'scheme-required', 'pkg:npm/a@100%25'],
  ['example.com/a', 'scheme-required', null],
  ['pkg:golang/a%2Fb/c@1%2F2', 'slash-in-segment', 'pkg:golang/a/b/c@1%2F2'],
  ['pkg:generic/a?k=1&k=1', 'qualifier-key-duplicate', 'pkg:generic/a?k=1'],
  ['pkg:generic/a?k=1&k=2', 'qualifier-key-duplicate', null],
  ['pkg:maven/a', 'namespace-required', null],
  ['pkg:swid/a/b/c/d', 'qualifier-required', null],
  ['pkg:pypi/A@1RC1', 'type-normalisation', 'pkg:pypi/a@1RC1'],
])('%s breaks only %s', (text, rule, corrected) => {
  expect(diagnose(text)).toMatchObject({ broken: [{ rule }], corrected });
});

test.each([
  'pkg:cocoapods/Sea%20Tern',
  'pkg:cocoapods/.Tern',
  'pkg:cpan/coast/Tern',
  'pkg:huggingface/tern',
  'pkg:oci/coast%2Ftern',
  'pkg:oci/tern@sha256:AB',
  'pkg:otp/tern#src/Tern.erl',
  'pkg:pypi/tern@1.0RC1',
  'pkg:swid/a/b/c/tern?tag_id=t',
  'pkg:swift/coast/tern',
  'pkg:vscode-extension/coast/tern@1.0.0-RC1',
  'pkg:yocto/tern?repository_url=example.com',
])('%s only gets advice', (text) => {
  expect(diagnose(text)).toMatchObject({ status: 'advice', corrected: null });
});

test('every faulty PURL has a rule, and a corrected one has no fault', () => {
  const starts = ['pkg:generic/', 'pkg:npm/', 'pkg:git/h/', 'pkg:pypi/', 'pkg:otp/', 'npm/'];
  const pieces = [...'aaaA//@?#&=.+% é', '%2F', '%2f', '%2E', '%41', '%40', '?k=v', '&b=c'];
  const texts = fc.tuple(fc.constantFrom(...starts), fc.array(fc.constantFrom(...pieces), { maxLength: 8 }));
  const property = fc.property(texts, ([start, rest]) => {
    const diagnosis = diagnose(start + rest.join(''));
    expect(diagnosis?.broken).not.toEqual([]);
    if (diagnosis?.corrected) expect(diagnose(diagnosis.corrected)?.status ?? 'advice').toBe('advice');
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

test.each([
  ['pkg:golang/stdlib@1.21.0\npkg:cocoapods/Sea%2BTern', ['--strict'], 0],
  ['pkg:cocoapods/.Tern\npkg:pypi/a@1RC1\npkg:golang/example.com/Tern', ['--strict'], 0],
  ['pkg:cocoapods/Sea+Tern', [], 0],
  ['pkg:cocoapods/Sea+Tern', ['--strict'], 1],
  ['pkg:maven/a', [], 1],
  ['', [], 2],
  ['{"purl": "pkg:npm/a"', [], 2],
  ['pkg:npm/a', ['--reporter', 'xml'], 2],
])('%j with %j exits %i', async (text, flags, code) => {
  expect((await purl(['check', file(text), ...flags])).code).toBe(code);
});

test('the pretty report is short unless it is verbose', async () => {
  const list = file([1, 2, 3, 4, 5].map((n) => `pkg:npm/a@${n}+b\n`).join(''));
  const { stdout } = await purl(['check', list]);
  expect(stdout).toContain(`${list}:3:1\n    found      pkg:npm/a@3+b\n    corrected  pkg:npm/a@3%2Bb`);
  expect(stdout).toContain('and 2 more');
  expect((await purl(['check', list, '--verbose'])).stdout).toContain('pkg:npm/a@5%2Bb');
});

test('a broken file in a folder exits 2, and the JSON report has the other files', async () => {
  const text = 'pkg:npm/a\u0085\u202eb';
  const root = folder({ 'a.json': '{"components": [', 'b.txt': `${text}\n${text}\n` });
  const { code, stdout } = await purl(['check', root, '--reporter', 'json']);
  expect(code).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    formatVersion: 1,
    summary: { purls: 2, notCanonical: 2 },
    rules: [{ rule: 'unencoded-character', findings: [{ purl: text, places: [{ line: 1 }, { line: 2 }] }] }],
    unreadable: [expect.stringContaining('a.json:1:16')],
  });
});
