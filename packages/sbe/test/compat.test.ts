import { describe, expect, test } from 'vitest';
import { conformkit, folder } from '../../../tools/testing/harness.ts';
import { reportOf } from '../src/commands/compat/report.ts';
import { Source } from '../src/commands/compat/source.ts';
import { readXml } from '../src/reference/schema/xml.ts';
import { PRICE, schemaXml } from './xml.ts';

const A = '<field name="A" id="1" type="uint16"/>';
const B = '<field name="B" id="2" type="uint16"/>';
const X = '<field name="X" id="3" type="uint32"/>';
const G = `<group name="G" id="10">${X}</group>`;
const H = '<group name="H" id="11"><field name="Y" id="4" type="int8"/></group>';
const D = '<data name="D" id="20" type="Text"/>';
const E = '<data name="E" id="21" type="Text"/>';
const TYPED = ['Price', 'Side', 'Flags', 'Qty', 'Venue', 'Name', 'Point']
  .map((type, index) => `<field name="${type.toLowerCase()}" id="${30 + index}" type="${type}"/>`)
  .join('');
const BUY = '<validValue name="Buy">1</validValue>';
const LAST = '<choice name="Last">0</choice>';
const TYPES = `${PRICE}
<enum name="Side" encodingType="uint8">${BUY}<validValue name="Sell">2</validValue></enum>
<set name="Flags" encodingType="uint8">${LAST}</set>
<type name="Qty" primitiveType="int32" presence="optional" nullValue="0"/>
<type name="Venue" primitiveType="char" length="4" presence="constant">XLON</type>
<type name="Name" primitiveType="char" length="6" characterEncoding="UTF-8"/>
<composite name="Point"><type name="x" primitiveType="int8"/><type name="y" primitiveType="int8" offset="2"/></composite>`;
const BODY = `${A}${B}${TYPED}${G}${H}${D}${E}`;
const COUNTS = ['numGroups', 'numVarDataFields'];

const FIELD = '<field name="N" id="50" type="uint8" sinceVersion="2"/>';
const GROUP = '<group name="N" id="50" sinceVersion="2"><field name="Z" id="5" type="int8"/></group>';
const DATA = '<data name="N" id="50" type="Text" sinceVersion="2"/>';
const END = '</s:messageSchema>';
const same = (xml) => xml;
const change = (from, to) => (xml) => {
  expect(xml).toContain(from);
  return xml.replaceAll(from, to);
};
const both = (first, second) => (xml) => second(first(xml));
const unversioned = change('version="2"', 'version="1"');

function compare(edit, { body = BODY, counts = [], before = same } = {}) {
  const older = before(schemaXml(body, TYPES, { attributes: 'version="1"', counts }));
  const newer = edit(older.replace('version="1"', 'version="2"'));
  const sourceOf = (xml) => new Source(readXml('s.xml', () => xml));
  return reportOf({ older: sourceOf(older), newer: sourceOf(newer) });
}

describe('a break is named, with a message that is misread', () => {
  test.for([
    ['inserted M.N', change(A, FIELD + A)],
    ['moved M.A', change(A + B, B + A)],
    ['removed M.B', change(B, '')],
    ['removed M.B', change(B, FIELD.replace('uint8', 'uint16'))],
    ['removed M.H', change(H, '')],
    ['removed M.E', change(E, '')],
    ['removed Side', change(BUY, '')],
    ['removed Flags', change(LAST, '')],
    ['removed M', change('name="M" id="1"', 'name="Other" id="2"')],
    ['moved M.G', change(G + H, H + G)],
    ['moved M.D', change(D + E, E + D)],
    ['moved Point.y', change('offset="2"', 'offset="1"')],
    ['type M.A', change(A, A.replace('uint16', 'int16'))],
    ['type M.G.X', change('"uint32"', '"float"')],
    ['type Name', change('length="6"', 'length="1"')],
    ['type Point.z', change('<type name="y"', '<type name="z" primitiveType="int8"/><type name="y"')],
    ['null Qty', change('nullValue="0"', 'nullValue="-1"')],
    ['null M.A', change('name="A"', 'name="A" presence="optional"')],
    ['null M.side', change('name="side"', 'name="side" presence="optional"')],
    ['null Price.mantissa', change('"int64" presence="optional"', '"int64"')],
    ['constant Venue', change('XLON', 'XPAR')],
    ['constant Price.exponent', change('>-2<', '>-3<')],
    ['code Side', change('"Buy">1', '"Buy">3')],
    ['code Flags', change('"Last">0', '"Last">7')],
    ['character-encoding Name', change('UTF-8', 'ISO-8859-1')],
    ['byte-order messageSchema', change('id="7"', 'id="7" byteOrder="bigEndian"')],
    ['schema-id messageSchema', change('id="7"', 'id="8"')],
    ['header messageSchema', change('"version" primitiveType="uint16"', '"version" primitiveType="uint8"')],
    [
      'dimensions groupSizeEncoding',
      change('"numInGroup" primitiveType="uint16"', '"numInGroup" primitiveType="uint8"'),
    ],
    ['dimensions Text', change('"length" primitiveType="uint16"', '"length" primitiveType="uint32"')],
    ['template-id M', change('name="M" id="1"', 'name="M" id="2"')],
    ['block-length M.G', change(X, '')],
    ['since-version M.N', change(G, FIELD.replace(' sinceVersion="2"', '') + G)],
    ['since-version M.G.N', change(X, X + FIELD.replace('"2"', '"1"'))],
    ['since-version M.N', change(E, E + DATA.replace('"2"', '"0"'))],
    ['since-version M.A', change('name="A"', 'name="A" sinceVersion="2"')],
    ['version messageSchema', both(change(G, FIELD + G), unversioned)],
    ['inserted M.N', change(H, GROUP + H), { counts: COUNTS }],
    ['inserted M.N', change(E, DATA + E), { counts: COUNTS }],
    ['cannot-skip M.N', change(H, H + GROUP)],
    ['cannot-skip M.G.N', change(X, X + GROUP), { body: G }],
    ['cannot-skip M.G.N', change(X, X + DATA)],
  ])('%s', ([wanted, edit, options]) => {
    const { compatible, breaks } = compare(edit, options);
    expect(compatible).toBe(false);
    const found = breaks.find(({ kind, element }) => `${kind} ${element}` === wanted);
    expect(found?.example?.hex).toMatch(/^[0-9a-f]+$/);
    expect(found.example.error ?? found.example.read).not.toEqual(found.example.written);
  });
});

const padded = change('name="M"', 'name="M" blockLength="64"');

test.for([
  ['block-length', change('blockLength="64"', 'blockLength="60"'), { before: padded }],
  ['since-version', change(G, FIELD.replace('"2"', '"3"') + G)],
  ['version', change('version="2"', 'version="0"')],
  ['version', both(change(BUY, `${BUY}<validValue name="Cross">8</validValue>`), unversioned)],
])('a break of the rule on %s has no example if nothing is misread', ([kind, edit, options]) => {
  expect(compare(edit, options).breaks).toMatchObject([{ kind, example: undefined }]);
});

describe('is compatible', () => {
  const constant = '<field name="K" id="60" type="Venue" sinceVersion="2"/>';
  const gap = change('name="B"', 'name="B" offset="4"');
  const listedNull = change(BUY, `${BUY}<validValue name="Null">255</validValue>`);
  test.for([
    ['no change', unversioned],
    ['a description, in the same version', both(change('name="A"', 'name="A" description="x"'), unversioned)],
    ['a deprecated field', change('name="A"', 'name="A" deprecated="2"')],
    ['new names', (xml) => xml.replace(/name="(M|A|G|X|D|Buy|Last|x)"/g, 'name="$1_2"')],
    ['a new field id', change('name="A" id="1"', 'name="A" id="99"')],
    ['a renamed type', change('"Qty"', '"Quantity"')],
    ['an inlined type', change('type="Qty"', 'type="int32" presence="optional" nullValue="0"')],
    ['the same offset, stated', change('name="B"', 'name="B" offset="2"')],
    ['another name of an encoding', change('UTF-8', 'utf8')],
    ['appended fields', both(change(G, FIELD + G), change(X, X + FIELD))],
    [
      'a name that passes to a new field',
      both(change('"A"', '"OldA"'), change(G, FIELD.replace('N', 'A') + G)),
    ],
    ['a new constant among the fields', change(B, constant + B)],
    ['a field in reserved space', change(G, FIELD + G), [], { before: padded }],
    ['a longer block', padded],
    ['a new message', change(END, `<s:message name="N" id="2" sinceVersion="2">${A}</s:message>${END}`)],
    ['a new valid value', change(BUY, `<validValue name="Cross" sinceVersion="2">8</validValue>${BUY}`)],
    ['a new choice', change(LAST, `${LAST}<choice name="First" sinceVersion="2">1</choice>`)],
    ['a counted group', change(H, H + GROUP), [], { counts: COUNTS }],
    ['counted var-data in entries', change(X, X + DATA), [], { counts: COUNTS }],
    ['a field between others, in padding', change(A, A + FIELD), ['inserted'], { before: gap }],
    ['var-data at the end', change(E, E + DATA), ['cannot-skip']],
    ['a group at the end', change(G, G + GROUP), ['cannot-skip'], { body: G }],
    ['another range', change('nullValue="0"', 'nullValue="0" maxValue="9"'), ['range']],
    ['a new name and id', change('name="B" id="2"', 'name="C" id="9"'), ['replaced']],
    ['an optional string', change('name="name"', 'name="name" presence="optional"'), ['null']],
    [
      'a listed null made optional',
      change('name="side"', 'name="side" presence="optional"'),
      ['null'],
      { before: listedNull },
    ],
  ])('%s', ([, edit, warned = [], options]) => {
    const { compatible, breaks, warnings } = compare(edit, options);
    expect({ compatible, breaks }).toEqual({ compatible: true, breaks: [] });
    expect(warnings.map(({ kind }) => kind)).toEqual(warned);
  });
});

describe('a change to a type that several fields use', () => {
  const field = (name, type, id) => `<field name="${name}" id="${id}" type="${type}"/>`;
  const body = `${field('a', 'Side', 1)}${field('b', 'Side', 2)}<group name="G" id="3">${field('c', 'Leg', 4)}</group>${H}`;
  const before = change(PRICE, `${PRICE}<composite name="Leg"><ref name="way" type="Side"/></composite>`);
  const breaksOf = (edit) =>
    compare(edit, { body, before }).breaks.map(({ element, usedBy, line }) => [element, usedBy, line]);

  test('is one break, at the type', () => {
    expect(breaksOf(change(BUY, ''))).toEqual([['Side', ['M.a', 'M.b', 'M.G.c.way'], 4]]);
    expect(
      breaksOf(change('"numInGroup" primitiveType="uint16"', '"numInGroup" primitiveType="uint8"')),
    ).toEqual([['groupSizeEncoding', ['M.G', 'M.H'], 2]]);
  });

  test('is one break if the type is also renamed', () => {
    expect(breaksOf(both(change(BUY, ''), change('"Side"', '"Way"')))).toEqual([
      ['Way', ['M.a', 'M.b', 'M.G.c.way'], 4],
    ]);
  });

  test.for([
    ['presence', (xml) => xml.replace(/name="[ab]"/g, '$& presence="optional"')],
    ['type', (xml) => xml.replace(/(id="[12]") type="Side"/g, '$1 type="Flags"')],
  ])('is not what a new %s on each field is', ([, edit]) => {
    expect(breaksOf(edit)).toEqual([
      ['M.a', undefined, 11],
      ['M.b', undefined, 11],
    ]);
  });
});

test.for([
  [
    BUY,
    `${BUY}<validValue name="X">8</validValue>`,
    'the valid value X is new, but has no sinceVersion; expected 2',
  ],
  [
    LAST,
    `${LAST}<choice name="X" sinceVersion="1">1</choice>`,
    'the choice X is new, but has sinceVersion 1; expected 2',
  ],
  [
    LAST,
    `${LAST}<choice name="X" sinceVersion="3">1</choice>`,
    "the choice X has sinceVersion 3, above the schema's version 2",
  ],
  ['"Buy"', '"Buy" sinceVersion="2"', 'the sinceVersion of the valid value Buy changed from 0 to 2'],
])('a wrong sinceVersion on a value is a warning: %#', ([from, to, problem]) => {
  expect(compare(change(from, to))).toMatchObject({
    compatible: true,
    warnings: [{ kind: 'since-version', problem }],
  });
});

test('the command exits 0, 1 or 2, and prints text or JSON', async () => {
  const sbe = conformkit('sbe');
  const cwd = folder({
    'old.xml': schemaXml(A, '', { attributes: 'version="1"' }),
    'new.xml': schemaXml(FIELD + A, '', { attributes: 'version="2"' }),
    'bad.xml': '<messageSchema',
  });
  const broken = await sbe(['compat', 'old.xml', 'new.xml'], { cwd });
  expect(broken.code).toBe(1);
  expect(broken.stdout).toContain('M.A: it moved from offset 0 to 1\n  at       new.xml:5');
  expect(broken.stdout).toContain('05SchemaExtensionMechanism.md#constraints');
  // The new field is 01, and A is 03 02.
  expect(broken.stdout).toContain('0300010007000200010302');
  expect(broken.stdout).toContain(`M.A: written as ${0x0203}, but the old schema reads ${0x0301}`);
  const sound = await sbe(['compat', 'old.xml', 'old.xml', '--json'], { cwd });
  expect([sound.code, JSON.parse(sound.stdout)]).toMatchObject([
    0,
    { version: 1, compatible: true, breaks: [] },
  ]);
  const unread = await sbe(['compat', 'old.xml', 'bad.xml'], { cwd });
  expect(unread).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('bad.xml:1') });
});
