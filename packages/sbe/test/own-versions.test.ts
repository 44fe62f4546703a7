import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conformkit, folder } from '../../../tools/testing/harness.ts';
import { ownSchemaGenerators } from '../src/generators/own-schema.ts';
import { schemaXml } from './xml.ts';

const BODY = `<field name="A" id="1" type="uint8"/><field name="B" id="2" type="uint16" sinceVersion="1"/>
<field name="K" id="6" type="K" sinceVersion="2"/>
<group name="G" id="3" sinceVersion="2"><field name="X" id="4" type="int8"/></group>
<data name="D" id="5" type="Text" sinceVersion="2"/>`;
const TYPES = '<type name="K" primitiveType="uint8" presence="constant">5</type>';
const cwd = () => folder({ 's.xml': schemaXml(BODY, TYPES, { attributes: 'version="2"' }) });

test('versions writes each older version of a schema, and a longer next one', () => {
  const { cases } = ownSchemaGenerators([join(cwd(), 's.xml')]).find(({ name }) => name === 'versions');
  const seen = new Set();
  for (const { input, expected } of fc.sample(cases, { seed: 1, numRuns: 100 })) {
    const bytes = Buffer.from(input.hex, 'hex');
    const [blockLength, version] = [bytes.readUInt16LE(0), bytes.readUInt16LE(6)];
    seen.add(`${version}:${Math.min(blockLength, 4)}`);
    expect(expected.fields).toMatchObject({ A: bytes[8], B: version === 0 ? null : bytes.readUInt16LE(9) });
    if (version < 2)
      expect([bytes.length, expected.fields.G, expected.fields.D]).toEqual([8 + blockLength, null, null]);
  }
  expect([...seen].sort()).toEqual(['0:1', '1:3', '3:3', '3:4']);
});

test('the reference passes those cases', async () => {
  const words = ['fuzz', '--schema', 's.xml', '--generator', 'versions', '--runs', '100', '--seed', '1'];
  const { code, stdout } = await conformkit('sbe')(words, { cwd: cwd() });
  expect([code, stdout]).toEqual([0, expect.stringContaining('100 cases from seed 1: 0 failed')]);
});
