import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { ownSchemaGenerators } from '../src/generators/own-schema.ts';
import { parseSchema } from '../src/index.ts';
import { operations } from '../src/operations.ts';
import { schemaXml } from './xml.ts';

const HEADER = '0100010007000000';
const field = (type) => `<field name="F" id="1" type="${type}"/>`;

function judged(op, xml, expected, actual) {
  const input = { schema: 's.xml', hex: HEADER };
  return operations[op].compare(actual, { input, files: { 's.xml': xml }, expected, tags: [] });
}

const decoded = (xml, expected, actual) =>
  judged('decode', xml, { message: 'M', fields: { F: expected } }, { message: 'M', fields: { F: actual } });

function generated(xml) {
  const file = join(folder(), 's.xml');
  writeFileSync(file, xml);
  return fc
    .sample(ownSchemaGenerators([file])[0].cases, { seed: 1, numRuns: 200 })
    .map(({ input }) => input.fields.F);
}

describe('a char with nullValue="0"', () => {
  const TYPES = `<type name="C" primitiveType="char" presence="optional" nullValue="0"/>
<enum name="E" encodingType="C"><validValue name="X">A</validValue></enum>
<enum name="Own" encodingType="char" nullValue="0" presence="optional"><validValue name="X">A</validValue></enum>
<enum name="Digit" encodingType="C"><validValue name="Zero">0</validValue></enum>
<composite name="Pair"><ref name="c" type="C"/></composite>`;
  const read = (xml, byte) => parseSchema(xml).decode(Buffer.from(HEADER + byte, 'hex')).fields.F;

  test.for(['C', 'E', 'Own', 'Pair'])('is null as either byte, and never generated, in %s', (type) => {
    const xml = schemaXml(field(type), TYPES);
    expect([read(xml, '00'), read(xml, '30')]).toEqual([null, null]);
    expect(judged('encode', xml, `${HEADER}30`, `${HEADER}00`)).toBeUndefined();
    expect(judged('encode', xml, `${HEADER}30`, `${HEADER}41`)).toBeDefined();
    expect(JSON.stringify(generated(xml))).not.toMatch(/null|"0"/);
  });

  test('may be decoded as the other reading, but as nothing else', () => {
    const xml = schemaXml(field('E'), TYPES);
    expect([decoded(xml, null, 0), decoded(xml, null, '0')]).toEqual([undefined, undefined]);
    expect(decoded(xml, null, 'X')).toBeDefined();
  });

  test('is null only as 00 if an enum lists the digit', () => {
    const xml = schemaXml(field('Digit'), TYPES);
    expect([read(xml, '00'), read(xml, '30')]).toEqual([null, 'Zero']);
    expect(parseSchema(xml).encode('M', { F: null }).at(-1)).toBe(0);
    expect(decoded(xml, 'Zero', null)).toBeDefined();
  });
});

test('var-data is held to more than ASCII only if the schema names its encoding', () => {
  const unnamed = schemaXml('<data name="F" id="1" type="Text"/>');
  const named = unnamed.replace('length="0"', 'length="0" characterEncoding="UTF-8"');
  const isAscii = (xml) => generated(xml).every((text) => Buffer.byteLength(text) === text.length);
  expect([isAscii(unnamed), isAscii(named)]).toEqual([true, false]);
  expect(decoded(unnamed, 'é', 'Ã©')).toBeUndefined();
  expect(decoded(named, 'é', 'Ã©')).toBeDefined();
});

test.for(['frameLength', 'length'])('an extra member %s of a header or dimensions is free', (name) => {
  const xml = schemaXml(`<group name="G" id="2">${field('uint8')}</group>`, '', { counts: [name] });
  const bytes = (extra, value) => `0000010007000000${extra}01000100${extra}${value}`;
  expect(judged('encode', xml, bytes('0000', '07'), bytes('1100', '07'))).toBeUndefined();
  expect(judged('encode', xml, bytes('0000', '07'), bytes('1100', '08')).kind).toBe('wrong scalar');
});
