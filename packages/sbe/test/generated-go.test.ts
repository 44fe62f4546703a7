import { expect, test } from 'vitest';
import { askGenerated } from './sbe-tool.ts';
import { PRICE, schemaXml } from './xml.ts';

const TYPES = `${PRICE}
<type name="Code" primitiveType="char" length="2"/>
<type name="Pair" primitiveType="int8" length="2" presence="optional"/>
<enum name="side" encodingType="char"><validValue name="buy">B</validValue></enum>
<set name="Flags" encodingType="uint8"><choice name="last">7</choice><choice name="first">0</choice></set>`;

const BODY = `<field name="code" id="1" type="Code"/>
<field name="size" id="2" type="uint8" presence="optional"/>
<field name="side" id="3" type="side"/>
<field name="flags" id="4" type="Flags"/>
<field name="pair" id="9" type="Pair"/>
<field name="price" id="5" type="Price" sinceVersion="1"/>
<group name="legs" id="6" sinceVersion="1"><field name="x" id="7" type="float"/><data name="note" id="8" type="Text"/></group>`;

test("sbe-tool's Go answers, refuses, misreads or does not compile, each schema for itself", async (context) => {
  const attributes = 'package="p" version="1"';
  const wideSet = '<set name="S" encodingType="uint64"><choice name="X">0</choice></set>';
  const paddedGroup = '<group name="g" id="1" blockLength="2"><field name="b" id="2" type="uint8"/></group>';
  const clashing = '<composite name="M"><type name="bid" primitiveType="uint8"/></composite>';
  const schemas = {
    'good.xml': schemaXml(BODY, TYPES, { attributes }),
    'broken.xml': schemaXml('<field name="a" id="1" type="S"/>', wideSet, { attributes }),
    'clash.xml': schemaXml('<field name="a" id="1" type="M"/>', clashing, { attributes }),
    'padded.xml': schemaXml(paddedGroup, '', { attributes }),
  };
  const [schema, broken, clash, padded] = Object.keys(schemas);
  const old = { code: 'A', size: null, side: 'buy', flags: ['last'], pair: [-128, 1] };
  const fields = { ...old, price: '2.58', legs: [{ x: 1.5, note: 'hi' }] };
  const hex = '0f00010007000100 4100ff42808001 0201000000000000 04000100 0000c03f 02006869'.replaceAll(
    ' ',
    '',
  );
  const requests = [
    ['encode', { schema, message: 'M', fields }],
    ['decode', { schema, hex }],
    ['decode', { schema, hex: '07000100070000004100ff42808001' }],
    ['decode', { schema, hex: hex.slice(0, -2) }],
    ['encode', { schema, message: 'M', fields: { ...fields, code: 'ABC' } }],
    ['decode', { schema: broken, hex }],
    ['decode', { schema: padded, hex: '00000100070001000200020001000200' }],
    ['decode', { schema: clash, hex }],
  ];
  expect(await askGenerated(context, 'go', schemas, requests)).toEqual([
    { id: 0, output: null },
    { id: 1, output: hex },
    { id: 2, output: { message: 'M', fields } },
    { id: 3, output: { message: 'M', fields: { ...old, price: null, legs: null } } },
    { id: 4, error: 'unexpected EOF' },
    { id: 5, unsupported: expect.stringContaining('more items') },
    { id: 6, crash: expect.stringMatching(/does not compile: S\.go.*SChoiceValue/) },
    // The second entry holds 2. The glue must not hide that the generated code misreads it.
    { id: 7, output: { message: 'M', fields: { g: [{ b: 1 }, { b: 0 }] } } },
    { id: 8, crash: expect.stringMatching(/does not compile: M\.go/) },
  ]);
}, 120_000);
