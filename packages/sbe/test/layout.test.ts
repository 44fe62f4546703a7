import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { validate } from '../generated/model.js';
import { model } from '../src/commands/model.ts';
import { layoutOf } from '../src/formats/layout.ts';
import { loadModel } from '../src/reference/schema.ts';
import { PRICE, schemaXml } from './xml.ts';

const SCHEMAS = join(import.meta.dirname, '../../../suites/sbe/cases/schemas');
const SIDE = `<enum name="Side" encodingType="char"><validValue name="Buy">B</validValue>
<validValue name="Sell" sinceVersion="1" deprecated="2">S</validValue></enum>`;

function messageOf(body, types) {
  const layout = layoutOf(loadModel('s.xml', () => schemaXml(body, types, { attributes: 'version="2"' })));
  return JSON.parse(JSON.stringify(layout)).messages[0];
}

test("the model of each of the suite's schemas follows the JSON Schema", () => {
  const files = readdirSync(SCHEMAS).filter((name) => name.endsWith('.xml') && name !== 'shared-types.xml');
  expect(files.length).toBeGreaterThan(25);
  for (const file of files) {
    validate(JSON.parse(model({ args: [join(SCHEMAS, file)], notice() {} }).output));
    expect(validate.errors, file).toBeNull();
  }
});

test.for([
  [
    '<type name="T" primitiveType="uint64" presence="optional" minValue="9223372036854775809"/>',
    {
      kind: 'scalar',
      size: 8,
      optional: true,
      nullValue: '18446744073709551615',
      minValue: '9223372036854775809',
    },
  ],
  ['<type name="T" primitiveType="float" maxValue="0.1"/>', { nullValue: 'NaN', maxValue: '0.1' }],
  ['<type name="T" primitiveType="char" minValue="A"/>', { kind: 'text', length: 1, minValue: '65' }],
  [
    '<type name="T" primitiveType="int16" length="3"/>',
    { kind: 'array', size: 6, length: 3, nullValue: '-32768' },
  ],
  [
    '<type name="T" primitiveType="int64" presence="constant">-9223372036854775807</type>',
    { kind: 'constant', size: 0, value: '-9223372036854775807', of: { primitiveType: 'int64' } },
  ],
  [
    `${SIDE}<type name="T" primitiveType="char" presence="constant" valueRef="Side.Buy"/>`,
    { value: 'B', valueRef: 'Side.Buy', of: { kind: 'text' } },
  ],
  [
    '<set name="T" encodingType="uint64"><choice name="Top" sinceVersion="2">63</choice></set>',
    { primitiveType: 'uint64', choices: [{ name: 'Top', bit: 63, sinceVersion: 2 }] },
  ],
])('a type has its name and exact values: %#', ([types, type]) => {
  expect(messageOf('<field name="F" id="1" type="T"/>', types).fields[0].type).toMatchObject({
    name: 'T',
    ...type,
  });
});

test('a message has offsets, versions and the names of its types', () => {
  const body = `<field name="S" id="1" type="Side" deprecated="1"/>
<group name="G" id="2" sinceVersion="1"><field name="P" id="3" type="Pair" offset="2" presence="optional"/></group>
<data name="D" id="4" type="Text" sinceVersion="2"/>`;
  const pair =
    '<composite name="Pair"><type name="n" primitiveType="uint8"/><ref name="px" type="Price" offset="4"/></composite>';
  const validValues = [
    { name: 'Buy', value: '66', sinceVersion: 0 },
    { name: 'Sell', value: '83', sinceVersion: 1, deprecated: 2 },
  ];
  const members = [
    { name: 'n', offset: 0, type: { optional: true } },
    { name: 'px', offset: 4, type: { name: 'Price', decimal: true } },
  ];
  expect(messageOf(body, SIDE + PRICE + pair)).toMatchObject({
    blockLength: 1,
    fields: [{ name: 'S', offset: 0, deprecated: 1, type: { name: 'Side', validValues } }],
    groups: [
      {
        sinceVersion: 1,
        blockLength: 14,
        dimension: { name: 'groupSizeEncoding', size: 4 },
        fields: [{ offset: 2, type: { name: 'Pair', size: 12, members } }],
      },
    ],
    data: [
      { sinceVersion: 2, prefix: { name: 'Text', size: 2, members: [{ type: { maxValue: '65534' } }] } },
    ],
  });
});
