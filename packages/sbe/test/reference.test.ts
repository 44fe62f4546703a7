import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder, needsUpstream, UPSTREAM } from '../../../tools/testing/harness.ts';
import { ownSchemaGenerators } from '../src/generators/own-schema.ts';
import { loadSchema, parseSchema, SbeError } from '../src/index.ts';
import { PRICE, schemaXml } from './xml.ts';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytes = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const oneField = (type) =>
  parseSchema(schemaXml('<field name="F" id="1" type="T"/>', type.replace('name="Price"', 'name="T"')));
const simple = (primitive, more = '') => `<type name="T" primitiveType="${primitive}" ${more}/>`;
const FLOATING =
  '<composite name="T"><type name="mantissa" primitiveType="int32"/><type name="exponent" primitiveType="int8"/></composite>';

test.each([
  [simple('uint64'), 18446744073709551614n, 'feffffffffffffff'],
  [simple('float'), 0.1, 'cdcccc3d'],
  [simple('float', 'presence="optional"'), null, '0000c07f'],
  [simple('double', 'presence="optional"'), null, '000000000000f87f'],
  [simple('char', 'length="4" characterEncoding="UTF-8"'), 'é', 'c3a90000'],
  [simple('char', 'length="4" characterEncoding="UTF-16LE"'), 'A', '41000000'],
  [simple('char', 'length="2" characterEncoding="windows-1252"'), '€', '8000'],
  [simple('char', 'length="2" characterEncoding="US-ASCII"'), { hex: 'ff00' }, 'ff00'],
  [PRICE, '-92233720368547758.07', '0100000000000080'],
  [PRICE, null, '0000000000000080'],
  [FLOATING, '-17.560', '68bbfffffd'],
  [FLOATING, '5e2', '0500000002'],
  [
    '<set name="T" encodingType="uint64"><choice name="Top">63</choice></set>',
    [1, 'Top'],
    '0200000000000080',
  ],
])('both ways: %#', (type, value, body) => {
  const schema = oneField(type);
  const encoded = schema.encode('M', { F: value });
  expect(hex(encoded.subarray(8))).toBe(body);
  expect(schema.decode(encoded).fields).toEqual({ F: value });
});

test.each([
  [simple('uint8'), 256, 'does not fit uint8'],
  [simple('uint8'), 1.5, 'would lose a digit'],
  [simple('uint8'), '1e999999999', 'does not fit'],
  [simple('uint8'), true, 'expected a number'],
  [simple('uint8'), null, 'cannot be null'],
  [simple('uint8', 'maxValue="9"'), 10, 'above the maxValue 9'],
  [simple('uint8', 'presence="optional"'), 255, 'would be read as null'],
  [simple('int64'), 2 ** 60, 'may have lost digits'],
  [simple('float'), 1e39, 'does not fit a float'],
  [simple('char', 'length="2"'), 'abc', 'takes 3 bytes'],
  [simple('char', 'length="2"'), '€', 'ISO-8859-1 lacks'],
  [simple('int16', 'length="2"'), [1], 'an array of 2'],
  [PRICE, '1.005', 'would lose a digit'],
  [
    '<enum name="T" encodingType="char"><validValue name="Buy">1</validValue></enum>',
    '2',
    'expected one of Buy (1)',
  ],
])('a value that does not fit names its field: %#', (type, value, message) => {
  expect(() => oneField(type).encode('M', { F: value })).toThrow(
    expect.objectContaining({ path: 'M.F', message: expect.stringContaining(message) }),
  );
});

describe('groups and versions', () => {
  const OLD =
    '<field name="A" id="1" type="uint8"/><group name="G" id="2"><field name="B" id="3" type="uint8"/></group><data name="D" id="4" type="Text"/>';
  const NEW = OLD.replace('<group', '<field name="C" id="5" type="uint8" sinceVersion="1"/><group').replace(
    '<data',
    '<group name="H" id="6" sinceVersion="1"><data name="E" id="7" type="Text"/></group><data',
  );
  const counts = ['numGroups', 'numVarDataFields'];
  const [older, newer] = [
    parseSchema(schemaXml(OLD, '', { counts })),
    parseSchema(schemaXml(NEW, '', { counts, attributes: 'version="1"' })),
  ];
  const values = { A: 1, G: [{ B: 2 }], D: 'hi' };

  test('an older reader walks past what it does not know', () => {
    const message = bytes(
      '0200 0100 0700 0100 0200 0100  01 09  0100 0100 0000 0000 02  0000 0100 0000 0100 0100 78  0200 6869',
    );
    expect(hex(newer.encode('M', { ...values, C: 9, H: [{ E: 'x' }] }))).toBe(hex(message));
    expect(older.decodeAll(Buffer.concat([message, message])).map(({ fields }) => fields)).toEqual([
      values,
      values,
    ]);
  });

  test('a newer schema writes and reads the older version', () => {
    expect(newer.encode('M', values, { version: 0 })).toEqual(older.encode('M', values));
    expect(newer.decode(older.encode('M', values)).fields).toEqual({ ...values, C: null, H: [] });
    expect(() => newer.encode('M', { ...values, C: 1 }, { version: 0 })).toThrow(
      'M.C: it was added in version 1',
    );
  });

  test('every truncation is an error with an offset, and no bytes cause another error', () => {
    const message = older.encode('M', values);
    for (let length = 0; length < message.length; length++)
      expect(() => older.decode(message.subarray(0, length))).toThrow(/at offset \d+/);
    const property = fc.property(fc.uint8Array({ maxLength: 40 }), (tail) => {
      try {
        return newer.decode(Buffer.concat([bytes('0200 0100 0700 0200'), tail])).length > 0;
      } catch (error) {
        return error instanceof SbeError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('an impossible count is refused', () => {
    const wide =
      '<composite name="W"><type name="blockLength" primitiveType="uint8"/><type name="numInGroup" primitiveType="uint32"/></composite>';
    const schema = parseSchema(schemaXml('<group name="G" id="2" dimensionType="W"/>', wide));
    for (const blockLength of ['00', '01']) {
      expect(() => schema.decode(bytes(`0000 0100 0700 0000 ${blockLength} feffffff`))).toThrow(
        'M.G at offset 8: impossible count',
      );
    }
  });

  test('errors name the entry, and a mistyped field is not dropped', () => {
    expect(() => older.encode('M', { ...values, G: [{ B: 1 }, { B: -1 }] })).toThrow(
      'M.G[1].B: -1 does not fit',
    );
    expect(() => older.encode('M', { ...values, d: 'x' })).toThrow('M: there is no "d"');
  });
});

describe('schemas', () => {
  test.each([
    ['<field name="F" id="1" type="Nope"/>', '', ':5: <field name="F">: there is no type "Nope"'],
    [
      '<field name="F" id="1" type="int16"/><field name="G" id="2" type="int8" offset="1"/>',
      '',
      ':5: <field name="G">: offset 1 overlaps',
    ],
    [
      '<data name="D" id="1" type="Text"/><field name="F" id="2" type="int8"/>',
      '',
      'the order is fields, groups, data',
    ],
    [
      '',
      '<composite name="C"><ref name="r" type="C"/></composite>',
      ':3: <composite name="C">: this type contains itself',
    ],
    ['', simple('uint8', 'nullValue="256"'), ':3: <type name="T">: "256" does not fit'],
    ['<field', '', ':6: not well-formed XML'],
  ])('a bad one is reported with its line: %#', (body, types, message) => {
    expect(() => parseSchema(schemaXml(body, types))).toThrow(message);
  });

  test('an external entity is never resolved', () => {
    const secret = join(folder({ secret: '42' }), 'secret');
    const xml = `<!DOCTYPE x [<!ENTITY e SYSTEM "file://${secret}">]>${schemaXml('', '<type name="T" primitiveType="uint8" presence="constant">&e;</type>')}`;
    expect(() => parseSchema(xml)).toThrow('Entities from a DTD are not resolved');
  });

  test('local files are included, in the encoding that they declare', () => {
    const include = (href) => `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${href}"/>`;
    const path = folder({
      'a/main.xml': schemaXml('<field name="F" id="1" type="T"/>', include('../my%20types.xml')),
      'my types.xml': Buffer.from(
        '<?xml version="1.0" encoding="ISO-8859-1"?><types><type name="T" primitiveType="char" presence="constant">é</type></types>',
        'latin1',
      ),
      'loop.xml': schemaXml('', include('loop.xml')),
      'remote.xml': schemaXml('', include('http://example.com/t.xml')),
    });
    expect(loadSchema(join(path, 'a/main.xml')).decode(bytes('0000 0100 0700 0000')).fields).toEqual({
      F: 'é',
    });
    expect(() => loadSchema(join(path, 'loop.xml'))).toThrow('includes itself');
    expect(() => loadSchema(join(path, 'remote.xml'))).toThrow('only local files');
  });

  test('bytes that are not UTF-8 are ignored in comments and descriptions, and refused in values', () => {
    const saved = (value) => {
      const type = `<!-- \x96 --><type name="T" description='it\x92s' primitiveType="char" presence="constant">${value}</type>`;
      const xml = schemaXml('<field name="F" id="1" type="T" description="\xbf"/>', type);
      return join(
        folder({ 's.xml': Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>${xml}`, 'latin1') }),
        's.xml',
      );
    };
    expect(loadSchema(saved('\xc3\xa9')).decode(bytes('0000 0100 0700 0000')).fields).toEqual({ F: 'é' });
    for (const value of ['\xe9', '<![CDATA[<!--\xe9-->]]>'])
      expect(() => loadSchema(saved(value))).toThrow(/s\.xml:3: not valid UTF-8/);
  });

  test.each(['__proto__', "a'];process.exit(1);//"])('the name %s is plain data', (name) => {
    const schema = parseSchema(schemaXml(`<field name="${name}" id="1" type="uint8"/>`));
    expect(Object.entries(schema.decode(schema.encode('M', { [name]: 5 })).fields)).toEqual([[name, 5]]);
  });

  test('generated messages of each production schema are encoded as expected, and round-trip', (context) => {
    needsUpstream(context);
    const path = join(UPSTREAM, 'sbe-schemas');
    const names = readdirSync(path).filter((name) => name.endsWith('.xml') && name !== 'common-types.xml');
    expect(names).toHaveLength(7);
    for (const file of names.map((name) => join(path, name))) {
      const schema = loadSchema(file);
      const [{ cases }] = ownSchemaGenerators([file]);
      const numRuns = schema.messages.length;
      for (const { input, expected } of fc.sample(cases, { seed: 1, numRuns })) {
        const encoded = schema.encode(input.message, input.fields);
        expect(Buffer.from(encoded).toString('hex')).toBe(expected);
        expect(schema.encode(input.message, schema.decode(encoded).fields)).toEqual(encoded);
      }
    }
  });
});
