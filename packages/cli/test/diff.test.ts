import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { bad, caseFile, good, invalid, suite, toy } from './toy.ts';

async function diff(before, after) {
  const { code, report } = await toy.json(['diff', before, after]);
  return [
    code,
    report.bump,
    ...report.changes.map(({ change, id, fields = [] }) => [change, id, ...fields].join(' ')),
  ];
}

test.for([
  ['input', 'b'],
  ['expected', 'B'],
  ['op', 'echo'],
  ['mayReject', true],
  ['files', { 'f.txt': 'text' }],
  ['level', 'recommended'],
  ['skip', 'undecided'],
])('a change of %s is major', async ([field, value]) => {
  expect(await diff(suite(good('a')), suite(good('a', { [field]: value })))).toEqual([
    1,
    'major',
    `changed a ${field}`,
  ]);
});

test.for([
  ['description', 'other words'],
  ['specRef', 'section 2'],
  ['tags', ['loud']],
  ['comments', ['a note']],
  ['rejects', 'another reason'],
])('new wording in %s is a patch', async ([field, value]) => {
  expect(await diff(suite(invalid('a')), suite(invalid('a', { [field]: value })))).toEqual([
    0,
    'patch',
    `reworded a ${field}`,
  ]);
});

test('a removed case is major, and an added or unskipped one minor', async () => {
  const [one, two] = [suite(good('a')), suite(good('a'), good('b'))];
  expect(await diff(two, one)).toEqual([1, 'major', 'removed b']);
  expect(await diff(one, two)).toEqual([0, 'minor', 'added b']);
  expect(await diff(suite(good('a', { skip: 'undecided' })), one)).toEqual([0, 'minor', 'added a skip']);
});

const expecting = (written) =>
  folder({ 'c.json': JSON.stringify(caseFile([good('a', { op: 'echo' })])).replace('"A"', written) });

test.for([
  ['false', '0', 'major'],
  ['1', '"1"', 'major'],
  ['[1, 2]', '[2, 1]', 'major'],
  ['9007199254740992', '9007199254740993', 'major'],
  ['100', '1.0e2', 'none'],
  ['"A"', '"\\u0041"', 'none'],
  ['{"x": 1, "y": 2}', '{"y":2,"x":1}', 'none'],
])('from %s to %s is %s', async ([before, after, bump]) => {
  expect((await diff(expecting(before), expecting(after)))[1]).toBe(bump);
});

test('formatting, order, defaults and the division into files are nothing', async () => {
  const after = folder({
    '1.json': JSON.stringify(caseFile([good('b', { level: 'required', tags: [] })])),
    '2.json': `\ufeff${JSON.stringify(caseFile([good('a', { tags: ['y', 'x'] })]), null, '\t').replaceAll('\n', '\r\n')}`,
  });
  expect(await diff(suite(good('a', { tags: ['x', 'y'] }), good('b')), after)).toEqual([0, 'none']);
});

test('the gravest change comes first and decides', async () => {
  const before = suite(good('a'), good('b'), good('c'));
  const { stdout } = await toy(['diff', before, suite(good('d'), good('a', { specRef: '2' }), bad('b'))]);
  expect(stdout.split('\n')).toEqual([
    'removed  c  shouts c',
    'changed  b (expected)  shouts b',
    'added    d  shouts d',
    'reworded a (specRef)  shouts a',
    'Version bump: major',
    '',
  ]);
});

test('a suite that cannot be read gives no bump', async () => {
  const { code, stdout, stderr } = await toy(['diff', suite(good('a')), folder({ 'c.json': '{\n"kit" 1}' })]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain('c.json:2:');
});
