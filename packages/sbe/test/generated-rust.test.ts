import { expect, test } from 'vitest';
import { snakeCase } from '../src/codegen/languages/rust-names.ts';
import { askGenerated } from './sbe-tool.ts';
import { PRICE, schemaXml } from './xml.ts';

const TYPES = `${PRICE}
<type name="Code" primitiveType="char" length="2"/>
<enum name="Side" encodingType="char"><validValue name="Buy">B</validValue></enum>
<set name="Flags" encodingType="uint8"><choice name="aB">0</choice><choice name="Last">7</choice></set>`;

const CONSTANT = `<enum name="Side" encodingType="char"><validValue name="Buy">B</validValue></enum>
<type name="C" primitiveType="char" presence="constant" valueRef="Side.Buy"/>`;

const BODY = `<field name="into" id="1" type="Code"/>
<field name="type" id="2" type="uint8" presence="optional"/>
<field name="side" id="3" type="Side"/>
<field name="flags" id="4" type="Flags"/>
<field name="MDEntryPx" id="5" type="Price" sinceVersion="1"/>
<group name="legs" id="6" sinceVersion="1"><field name="x" id="7" type="float"/><data name="note" id="8" type="Text"/></group>`;

test("names are spelled as in sbe-tool's Rust", () => {
  const names = ['MDInstrumentDefinitionFuture27Codec', 'SecurityIDSource', 'm0f2p2p3Codec', 'MCodec'];
  expect(names.map(snakeCase)).toEqual([
    'md_instrument_definition_future_27_codec',
    'security_id_source',
    'm0_f2_p2_p3_codec',
    'mc_odec',
  ]);
});

test("sbe-tool's Rust answers, refuses, crashes or does not compile, each schema for itself", async (context) => {
  const attributes = 'package="p" version="1"';
  const utf8 =
    '<composite name="Utf8"><type name="length" primitiveType="uint8"/><type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/></composite>';
  const schemas = {
    'good.xml': schemaXml(BODY, TYPES, { attributes }),
    'cut.xml': schemaXml('<data name="d" id="1" type="Utf8"/>', utf8, { attributes }),
    'constant.xml': schemaXml('<field name="c" id="1" type="C"/>', CONSTANT, { attributes }),
    'broken.xml': schemaXml('<field name="wrap" id="1" type="uint8"/>', '', { attributes }),
  };
  const [schema, cut, constant, broken] = Object.keys(schemas);
  const old = { into: 'A', type: null, side: 'Buy', flags: ['Last'] };
  const fields = { ...old, MDEntryPx: '2.58', legs: [{ x: 1.5, note: 'hi' }] };
  const hex = '0d00010007000100 4100ff4280 0201000000000000 04000100 0000c03f 02006869'.replaceAll(' ', '');
  const requests = [
    ['encode', { schema, message: 'M', fields }],
    ['decode', { schema, hex }],
    ['decode', { schema, hex: '05000100070000004100ff4280' }],
    ['decode', { schema, hex: hex.slice(0, -2) }],
    ['encode', { schema, message: 'M', fields: { ...fields, into: 'ABC' } }],
    ['encode', { schema: cut, message: 'M', fields: { d: `a${'é'.repeat(128)}` } }],
    ['decode', { schema: broken, hex }],
    ['decode', { schema: constant, hex: '0000010007000100' }],
  ];
  expect(await askGenerated(context, 'rust', schemas, requests)).toEqual([
    { id: 0, output: null },
    { id: 1, output: hex },
    { id: 2, output: { message: 'M', fields } },
    { id: 3, output: { message: 'M', fields: { ...old, MDEntryPx: null, legs: null } } },
    { id: 4, error: expect.stringContaining('out of range') },
    { id: 5, error: expect.stringContaining('assertion') },
    { id: 6, crash: expect.stringContaining('not a char boundary') },
    { id: 7, crash: expect.stringMatching(/does not compile: error.*duplicate definitions.*\nin \w+\.rs/) },
    // The constant is B. The glue must show what the getter gives instead: the digits of its code.
    { id: 8, output: { message: 'M', fields: { c: '66' } } },
  ]);
}, 120_000);
