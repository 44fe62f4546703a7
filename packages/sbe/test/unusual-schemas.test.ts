import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { ownSchemaGenerators } from '../src/generators/own-schema.ts';
import { parseSchema } from '../src/index.ts';
import { operations } from '../src/operations.ts';
import { schemaXml } from './xml.ts';

const A = '<field name="A" id="1" type="uint8"/>';
const B = '<field name="B" id="2" type="T"/>';
const DATA = '<data name="B" id="2" type="T"/>';
const bytes = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const body = (xml, fields) => Buffer.from(parseSchema(xml).encode('M', fields)).toString('hex', 8);
const varData = (length, name = 'varData') =>
  `<composite name="T"><type name="length" ${length}/><type name="${name}" primitiveType="uint8" length="0"/></composite>`;

test.for([
  ['<type name="T" primitiveType="uint8" sinceVersion="1"/>', 1],
  ['<enum name="T" encodingType="uint8" sinceVersion="1"><validValue name="X">1</validValue></enum>', 'X'],
  ['<set name="T" encodingType="uint8" sinceVersion="1"><choice name="X">0</choice></set>', ['X']],
  ['<composite name="T" sinceVersion="1"><type name="x" primitiveType="uint8"/></composite>', { x: 1 }],
])('a field is no older than its type: %#', ([type, value]) => {
  const schema = parseSchema(schemaXml(A + B, type, { attributes: 'version="1"' }));
  const older = bytes('0100 0100 0700 0000 07');
  expect(schema.decode(older).fields).toEqual({ A: 7, B: null });
  expect(schema.encode('M', { A: 7 }, { version: 0 })).toEqual(older);
  expect(schema.decode(bytes('0200 0100 0700 0100 0701')).fields).toEqual({ A: 7, B: value });
});

describe('var-data', () => {
  test.for(['data', 'payload'])('may name its bytes %s', (name) => {
    const xml = schemaXml(
      DATA,
      varData('primitiveType="uint8"', name).replace('"0"', '"0" characterEncoding="latin1"'),
    );
    expect(body(xml, { B: 'é' })).toBe('01e9');
  });

  test('is no type for a field, and needs a member for its bytes', () => {
    expect(() => parseSchema(schemaXml(B, varData('primitiveType="uint8"', 'data')))).toThrow(
      'must be a <data>',
    );
    const lengthOnly = '<composite name="T"><type name="length" primitiveType="uint8"/></composite>';
    expect(() => parseSchema(schemaXml(DATA, lengthOnly))).toThrow('must end in a member with length="0"');
  });

  test.for([
    ['primitiveType="uint8"', 254, 'fe'],
    ['primitiveType="uint16"', 65534, 'feff'],
    ['primitiveType="uint8" maxValue="255"', 255, 'ff'],
  ])('with a length of %s holds %d bytes', ([length, most, prefix]) => {
    const xml = schemaXml(DATA, varData(length));
    expect(body(xml, { B: 'a'.repeat(most) })).toBe(prefix + '61'.repeat(most));
    expect(() => body(xml, { B: 'a'.repeat(most + 1) })).toThrow('M.B.length');
  });

  test('of 255 bytes is still read', () => {
    const schema = parseSchema(schemaXml(DATA, varData('primitiveType="uint8"')));
    expect(schema.decode(bytes(`0000 0100 0700 0000 ff ${'61'.repeat(255)}`)).fields.B).toHaveLength(255);
  });
});

describe('a range', () => {
  test.for([
    [B, 'minValue="B" maxValue="D"', 'ABDE'],
    [B, 'minValue="0" maxValue="9"', '/09:'],
    [B, 'minValue="9" maxValue="90"', '\b\tZ['],
    [B.replace('/>', ' minValue="B" maxValue="D"/>'), '', 'ABDE'],
  ])('applies to a char: %#', ([field, range, [below, min, max, above]]) => {
    const xml = schemaXml(field, `<type name="T" primitiveType="char" ${range}/>`);
    expect(body(xml, { B: min }) + body(xml, { B: max })).toBe(Buffer.from(min + max).toString('hex'));
    expect(() => body(xml, { B: below })).toThrow('below the minValue');
    expect(() => body(xml, { B: above })).toThrow('above the maxValue');
  });

  test.for([
    ['uint8', [0, 200], '00c8'],
    ['int16', [0, 200], '0000c800'],
    ['char', 'Az', '417a'],
  ])('does not apply to an array of %s', ([primitive, value, expected]) => {
    const xml = schemaXml(
      B,
      `<type name="T" primitiveType="${primitive}" length="2" minValue="1" maxValue="9"/>`,
    );
    expect(body(xml, { B: value })).toBe(expected);
  });
});

describe('a constant in a header', () => {
  const withConstant = (name, value) =>
    schemaXml(A).replace(
      `"${name}" primitiveType="uint16"/>`,
      `"${name}" primitiveType="uint16" presence="constant">${value}</type>`,
    );

  test.for([
    ['blockLength', 1, '0100 0700 0000'],
    ['templateId', 1, '0100 0700 0000'],
    ['schemaId', 7, '0100 0100 0000'],
    ['version', 0, '0100 0100 0700'],
  ])('takes no bytes: %s', ([name, value, header]) => {
    const xml = withConstant(name, value);
    expect(parseSchema(xml).encode('M', { A: 9 })).toEqual(bytes(`${header} 09`));
    expect(parseSchema(xml).decode(bytes(`${header} 09`))).toMatchObject({ fields: { A: 9 }, length: 7 });
    const file = join(folder(), 's.xml');
    writeFileSync(file, xml);
    const [{ expected }] = fc.sample(ownSchemaGenerators([file])[0].cases, { seed: 1, numRuns: 1 });
    expect(bytes(expected.slice(0, -2))).toEqual(bytes(header));
  });

  test('must agree with the schema', () => {
    expect(() => parseSchema(withConstant('schemaId', 8))).toThrow(
      'the id is 7, but schemaId is the constant 8',
    );
  });
});

describe('a composite of no bytes', () => {
  const hex = '010001000700000007';

  test('may have no members, with a warning', () => {
    const schema = parseSchema(schemaXml(A + B, '<composite name="T"/>'));
    expect(schema.warnings).toEqual([expect.stringContaining('at least one member')]);
    expect(schema.decode(bytes(hex)).fields).toEqual({ A: 7, B: {} });
  });

  test('may be decoded as its constants, or left out', () => {
    const type =
      '<composite name="T"><type name="c" primitiveType="uint8" presence="constant">3</type></composite>';
    const testCase = {
      input: { schema: 's.xml', hex },
      files: { 's.xml': schemaXml(A + B, type) },
      expected: { message: 'M', fields: { A: 7 } },
      tags: [],
    };
    const passes = (value) =>
      !operations.decode.compare({ message: 'M', fields: { A: 7, B: value } }, testCase);
    expect([null, {}, { c: 3 }, { c: 4 }, 3].map(passes)).toEqual([true, true, true, false, false]);
  });
});
