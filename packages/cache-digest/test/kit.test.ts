import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, conformkit, folder } from '../../../tools/testing/harness.ts';
import { kit as definition } from '../dist/kit.js';

const kit = conformkit('cache-digest');
const uris = ['https://example.com/style.css', 'https://example.com/jquery.js'];
const vector = { name: 'one', pbits: 7, uris, wire: '09D650E0' };
const file = (content) => join(folder({ 'f.json': content }), 'f.json');

test("the reference passes the whole suite, through the kit's own command", async () => {
  const { code, report } = await command(join(import.meta.dirname, '../bin/conformkit-cache-digest.js')).json(
    ['run', '--strict'],
  );
  expect([code, report.summary.pass]).toEqual([0, report.summary.total]);
  expect(report.summary.total).toBeGreaterThanOrEqual(100);
});

test('generated cases are a valid suite, which the reference passes', async () => {
  const out = folder();
  await kit(['generate', '--count', '2000', '--seed', '3', '--out', out]);
  expect((await kit.json(['run', '--suite', out])).report.summary).toMatchObject({ total: 2000, pass: 2000 });
});

test('the upstream format: both vectors, a notice for lower case, a warning where the draft is silent', async () => {
  const wide = { name: 'two', pbits: 31, uris, wire: '0fd64fbeedb10f7e2020' };
  const { report, stderr } = await kit.json([
    'run',
    '--suite',
    file([vector, wide, { name: 'none', pbits: 7, uris: [], wire: '' }]),
  ]);
  expect(report.results.map(({ id, status }) => `${id} ${status}`)).toEqual([
    'one pass',
    'two pass',
    'none warn',
  ]);
  expect(stderr).toMatch(/f\.json:\d+:\d+: \[1\]\.wire: lower-case hex/);
});

test.for([
  ['names must be unique', { name: 'one' }],
  ['from 0 to 31, found 32', { pbits: 32 }],
  ['uris[0]: must not be empty', { uris: [''] }],
  ['two to a byte', { wire: '09D' }],
])('the upstream format: %s', async ([message, change]) => {
  const { code, stderr } = await kit([
    'run',
    '--suite',
    file([vector, { ...vector, name: 'two', ...change }]),
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

const encoding = { input: { pbits: 7, uris }, expected: '09D650E0' };

test.for([
  ['encode', '11D650E0', encoding, 'log2(N) for a count of 2: expected 1, found 2'],
  ['encode', '0A1650E0', encoding, 'log2(P): expected 7, found 8'],
  [
    'encode',
    '09D650C0',
    encoding,
    'coded key 2 of 2, at bit 19: expected 186 (Q 0, R 7; the key of "https://example.com/style.css"), found 185',
  ],
  ['encode', '09D640', encoding, 'found none: the digest ends'],
  ['encode', '09D650F000', encoding, 'an extra coded key at bit 27'],
  ['encode', '09D650FF', encoding, 'wrong padding from bit 27: expected 00000, found 11111'],
  ['encode', '09', encoding, 'truncated'],
  ['encode', null, encoding, 'not a string of hex'],
  [
    'decode',
    { nbits: 0, pbits: 7, keys: [5, null] },
    { expected: { nbits: 0, pbits: 7, keys: ['5'] } },
    'wrong key 2',
  ],
  [
    'decode',
    { nbits: 0, pbits: 7, keys: [[5]] },
    { expected: { nbits: 0, pbits: 7, keys: ['5'] } },
    'wrong key 1',
  ],
  ['contains', 1, { expected: true }, 'not true or false'],
  ['formatHeader', 'AfdA; stale; x', { expected: 'AfdA; stale' }, 'wrong flags in member 1'],
  ['formatHeader', 'AfdA,', { expected: 'AfdA' }, 'empty list element'],
  ['parseHeader', [], { expected: [{ digest: '01F740', flags: [] }] }, 'number of digests'],
  ['encodeFrame', '0000030D0100000000000162', { expected: '0000030D0100000000000161' }, 'Origin at byte 11'],
  ['decodeFrame', {}, { expected: null }, 'did not ignore'],
])('%s explains the output %j', ([op, output, testCase, message]) => {
  const difference = definition.operations[op].compare(output, testCase);
  expect(difference.message ?? difference.kind).toContain(message);
});

const ENTITY = { digest: '01F740', flags: ['stale'] };
const PLAIN = { digest: '01F740', flags: [] };
const EMPTY = { digest: '', flags: [] };
const flagged = (...flags) => ({ ...ENTITY, flags });
const header = (input, ...expected) => ({ input, expected });
const received = (...flags) => ({ origin: 'a', ...flagged(...flags) });
const frame = (flags) => ({ input: `0000060D${flags}0000000000016101F740`, expected: received('stale') });

test.for([
  ['parseHeader', [flagged('stale', 'x')], header('AfdA; stale', ENTITY), 'does not have: "x"'],
  ['parseHeader', [flagged('stale', '')], header('AfdA; stale', ENTITY), 'does not have: ""'],
  ['parseHeader', [flagged('compete')], header('AfdA', PLAIN), 'Did you mean "complete"?'],
  ['parseHeader', [flagged('stale', 'STALE')], header('AfdA; stale', ENTITY), 'appears more often'],
  ['parseHeader', [PLAIN, flagged('x')], header('AfdA; x, AfdA', PLAIN, PLAIN), 'does not have: "x"'],
  ['parseHeader', [flagged('x'), flagged('x')], header('AfdA; x, AfdA', PLAIN, PLAIN), 'does not have: "x"'],
  ['parseHeader', [PLAIN, EMPTY], header('AfdA', PLAIN), 'a digest that the header does not have'],
  ['parseHeader', [EMPTY, PLAIN], header('AfdA,', PLAIN), 'a digest that the header does not have'],
  ['parseHeader', [{ digest: '01F740', flag: ['stale'] }], header('AfdA; stale', ENTITY), 'mean "flags"?'],
  ['decodeFrame', received('stale', 'x'), frame('08'), 'does not have: "x"'],
  ['decodeFrame', received('stale', 'x', 'y'), frame('18'), 'does not have: "y"'],
  ['decodeFrame', received('stale', 'stale'), frame('08'), 'appears more often'],
  ['decodeFrame', { Origin: 'a', ...ENTITY }, frame('08'), 'Did you mean "origin"?'],
  [
    'decode',
    { nBits: 0, pbits: 7, keys: [] },
    { expected: { nbits: 0, pbits: 7, keys: [] } },
    'mean "nbits"?',
  ],
])('%s does not pass the output %j', ([op, output, testCase, message]) => {
  const difference = definition.operations[op].compare(output, testCase);
  expect(difference.message ?? difference.kind).toContain(message);
});

test.for([
  ['parseHeader', [flagged('X', 'Stale')], header('AfdA ;stale;\tx', ENTITY)],
  ['parseHeader', [ENTITY], header('AfdA; stale; x', ENTITY)],
  ['parseHeader', [flagged('stale', 'stale')], header('AfdA; stale; STALE', ENTITY)],
  ['parseHeader', [EMPTY, PLAIN, EMPTY], header(', AfdA, ,', PLAIN)],
  ['parseHeader', [{ digest: '01f740', flags: null, text: 'AfdA' }], header('AfdA', PLAIN)],
  ['decodeFrame', { ...received('stale', '0x10', '0x80'), stream: 0 }, frame('98')],
])('%s passes the output %j', ([op, output, testCase]) => {
  expect(definition.operations[op].compare(output, testCase)).toBeUndefined();
});

test('encode takes arguments or a file, and decode explains each form that it writes', async () => {
  expect((await kit(['encode', '--pbits', '31', ...uris])).stdout).toBe('0FD64FBEEDB10F7E2020\n');
  const list = file(`\uFEFF# cached\r\n${uris.join(' \r\n\r\n')}`);
  for (const form of ['hex', 'header', 'frame']) {
    const { stdout } = await kit(['encode', '--file', list, '--as', form]);
    expect((await kit(['decode', stdout])).stdout).toMatch(
      /key 1 +01 0110010 +178 \(Q 1, R 50\)\n.*186.*\n +27 +padding +00000\n$/,
    );
  }
  expect((await kit(['encode', '--as', 'header', `${uris[0]} W/"1"`])).stdout).toMatch(/; validators\n$/);
  expect((await kit(['decode', 'AfdA'])).stdout).toContain('01F740');
});

test.for([
  [['decode', '09D650'], 1, 'truncated: key 2'],
  [['decode', 'Af*A'], 1, 'character 3 is "*"'],
  [['decode', '09D'], 2, 'two to a byte'],
  [['encode', 'uris.txt'], 2, 'use --file'],
  [['encode', '--pbits', '32', ...uris], 2, 'from 0 to 31'],
  [['encode', 'https://example.com/a b'], 2, '%20'],
  [['encode', '--as', 'frame', uris[0], 'http://example.com/'], 2, 'the same origin'],
])('%j is refused', async ([args, exitCode, message]) => {
  const { code, stderr } = await kit(args);
  expect([code, stderr]).toEqual([exitCode, expect.stringContaining(message)]);
});
