import { ExactNumber } from '@conformkit/core';
import { describe, expect, test } from 'vitest';
import { kit } from '../dist/kit.js';
import { PRICE, schemaXml } from './xml.ts';

const TYPES = `${PRICE}
<type name="Name" primitiveType="char" length="4"/>
<type name="MaybeName" primitiveType="char" length="4" presence="optional"/>
<type name="MaybeInt" primitiveType="int32" presence="optional"/>
<type name="Pair" primitiveType="uint8" length="2"/>
<type name="MaybePair" primitiveType="uint8" length="2" presence="optional"/>
<type name="One" primitiveType="char" presence="constant">1</type>
<enum name="Side" encodingType="char"><validValue name="Buy">1</validValue></enum>
<enum name="Kind" encodingType="uint8"><validValue name="A">1</validValue></enum>
<set name="Flags" encodingType="uint8"><choice name="A">0</choice><choice name="B">1</choice></set>
<composite name="Date"><ref name="year" type="MaybeInt"/><type name="month" primitiveType="uint8"/></composite>
<composite name="Named"><ref name="name" type="Name"/><type name="n" primitiveType="uint8"/></composite>
<composite name="Flagged"><ref name="flags" type="Flags"/><type name="n" primitiveType="uint8"/></composite>
<composite name="Float"><type name="mantissa" primitiveType="int8" presence="optional"/><type name="exponent" primitiveType="int8" presence="optional"/></composite>`;

/** The part F of the message M. A type that starts with "new" came in version 1, and the message is of version 0. */
function caseOf(description, expected) {
  const [type, isNew] = description.split(' ').reverse();
  const attributes = `name="F" id="1" sinceVersion="${isNew ? 1 : 0}"`;
  const body =
    {
      group: `<group ${attributes}><field name="Qty" id="2" type="MaybeInt"/></group>`,
      data: `<data ${attributes} type="Text"/>`,
    }[type] ?? `<field ${attributes} type="${type}"/>`;
  const files = { 's.xml': schemaXml(body, TYPES, { attributes: 'version="1"' }) };
  return { input: { schema: 's.xml', hex: '0000010007000000' }, files, expected, tags: [] };
}

const message = (fields) => ({ message: 'M', fields });
const compare = (type, expected, output) =>
  kit.operations.decode.compare(output, caseOf(type, message({ F: expected })));
const compareValue = (type, expected, actual) =>
  compare(type, expected, message(actual === undefined ? {} : { F: actual }));

// A type, the expected value, the right outputs and the wrong ones. `undefined` leaves the key out.
describe.each([
  ['MaybeInt', null, [undefined], [[], {}, '', 0, false, 'null', -2147483648]],
  ['MaybeInt', 5, ['5', new ExactNumber('5.0')], [null, undefined, [5], { mantissa: 5, exponent: 0 }]],
  ['uint8', 0, ['0'], [null, undefined, '', [], false]],
  ['int64', '9007199254740992', [9007199254740992], ['9007199254740993']],
  ['int64', '9007199254740993', [new ExactNumber('9007199254740993')], [9007199254740992]],
  ['float', 0.1, [0.10000000149011612, '0.1'], [0.1000001, [0.1], null]],
  ['Name', '', [], [null, undefined, {}, 0, '\0']],
  ['Name', 'AB', [{ hex: '41420000' }], ['AB\0\0', 'AB ', ['AB'], { hex: '4142', more: 1 }]],
  ['Name', '1.50', [], [new ExactNumber('1.50')]],
  ['MaybeName', null, [undefined, ''], [[], {}, ' ']],
  ['Pair', [1, 2], [['1', '2']], [[1], [1, 2, 0], [[1], [2]], '1,2']],
  ['MaybePair', null, [undefined], [[], '', {}]],
  ['One', undefined, ['1', undefined], [1, ['1'], '2', null]],
  ['Side', 'Buy', ['1', 49], [1, '49', ['Buy'], 'buy']],
  ['Side', 5, ['\x05'], ['5']],
  ['Side', null, [undefined], ['', [], {}]],
  ['Kind', 65, ['65'], ['A']],
  ['Flags', [], [0], [null, undefined, '', {}]],
  ['Flags', ['A', 'B'], [['B', 'A'], 3], [['A', 'B', 'A'], ['A'], ['A', 'B', 'C'], 7]],
  ['Price', null, [undefined, { mantissa: null, exponent: -2 }], [[], {}, '', { mantissa: '' }, { x: 1 }]],
  [
    'Price',
    '1.50',
    [1.5, { mantissa: 150 }, { mantissa: '15', exponent: -1 }],
    [['1.50'], { mantissa: [150] }, { mantissa: 1.5, exponent: 0 }, { mantissa: 150, x: 1 }],
  ],
  [
    'Date',
    null,
    [{ year: null, month: 255 }, { month: 255 }],
    [{}, [], '', { year: [] }, { year: null, x: 1 }],
  ],
  ['Date', { year: 1, month: 2 }, [{ year: '1', month: 2 }], [{ year: 1 }, { year: 1, month: 2, x: null }]],
  ['Named', { name: '', n: 1 }, [{ name: '', n: '1' }], [null, { name: '', n: 2 }]],
  ['Flagged', { flags: [], n: 1 }, [{ flags: 0, n: 1 }], [null, { flags: [], n: 2 }]],
  ['group', [], [], [null, undefined, '', {}, [{}]]],
  ['group', [{ Qty: null }], [[{}]], [[], [null], [[]], [{}, {}], [{ Qty: null, x: 1 }]]],
  ['data', '', [null, undefined, { hex: '' }], [{}, 0, false]],
  ['data', '1.0', [{ hex: '312E30' }], [new ExactNumber('1.0'), '1.0\0', { hex: '312e30', text: 'x' }]],
  ['new uint8', null, [undefined], [[], '', {}, 0]],
  ['new Name', null, [undefined, ''], [[], {}]],
  ['new Flags', null, [undefined, [], 0], ['', ['A']]],
  ['new One', null, [undefined, '1'], ['2']],
  ['new group', [], [null, undefined], ['', {}, [{}]]],
])('%s %j', (type, expected, right, wrong) => {
  test('passes in each right form', () => {
    for (const actual of [expected, ...right]) expect(compareValue(type, expected, actual)).toBeUndefined();
  });

  test('fails in each wrong form, and names the field', () => {
    const passed = wrong.filter((actual) => !compareValue(type, expected, actual)?.message.startsWith('M.F'));
    expect(passed).toEqual([]);
  });
});

test("a wrong constant is shown beside the schema's, although the case leaves it out", () => {
  expect(compareValue('One', undefined, '49').message).toBe('M.F: expected "1", found "49"');
});

test('an invented field fails, and a near miss is pointed out', () => {
  for (const name of ['Invented', 'constructor', '__proto__'])
    expect(compare('uint8', 1, message({ F: 1, [name]: null })).message).toContain(`M.${name}: found a name`);
  expect(compareValue('group', [{ Qty: 1 }], [{ qty: 1 }]).message).toMatch(/M.F\[0\].qty: .*mean "Qty"\?/);
  expect(compare('uint8', 1, { message: 'M', Fields: { F: 1 } }).message).toContain('Did you mean "fields"?');
});

test('an expected field that the schema lacks is not passed unchecked', () => {
  expect(compareValue('group', [{ Qtty: 1 }], [{}]).message).toContain('the case expects a name');
});

test("a header's values beside message and fields are ignored", () => {
  expect(compare('uint8', 1, { ...message({ F: 1 }), templateId: 1, version: 0 })).toBeUndefined();
});

test('only its mantissa makes an encoded decimal null', () => {
  const header = '0200010007000100';
  const encoded = (body) => kit.operations.encode.compare(header + body, caseOf('Float', `${header}8080`));
  expect(encoded('8000')).toBeUndefined();
  expect(encoded('0580').kind).toBe('wrong decimal');
});

test('the header is compared even if a message is named after it', () => {
  const xml = schemaXml('<field name="version" id="1" type="uint16"/>').replace('name="M"', 'name="header"');
  const testCase = { ...caseOf('uint8', '02000100070000000000'), files: { 's.xml': xml } };
  expect(kit.operations.encode.compare('02000100070009000000', testCase).kind).toBe(
    'wrong version in the header',
  );
});
