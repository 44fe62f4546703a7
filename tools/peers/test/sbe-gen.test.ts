import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PRICE, schemaXml } from '../../../packages/sbe/test/xml.ts';
import { folder, needsPeer, PEERS, start } from '../../testing/harness.ts';

const BODY = `<field name="LastPx" id="1" type="Price"/>
<group name="Legs" id="2" dimensionType="groupSizeEncoding"><field name="Qty" id="3" type="uint16"/></group>
<data name="Note" id="4" type="Text"/>`;
const FIELDS = { LastPx: null, Legs: [{ Qty: 258 }], Note: 'a' };
const HEX = ['0800010007000000', '0000000000000080', '02000100', '0201', '010061'].join('');

test("sbe_gen's driver passes on what the generated code does, and corrects nothing", async (context) => {
  needsPeer(context, '.installed/sbe-gen/debug/libruntime.rlib');
  const schema = join(folder({ 'schema.xml': schemaXml(BODY, PRICE) }), 'schema.xml');
  const requests = [
    { op: 'encode', input: { schema, message: 'M', fields: FIELDS } },
    { op: 'decode', input: { schema, hex: HEX } },
    { op: 'decode', input: { schema, hex: HEX.slice(0, -2) } },
  ];
  const input = requests.map((request, id) => `${JSON.stringify({ id, ...request })}\n`).join('');
  const { stdout } = await start(process.execPath, [join(PEERS, 'sbe/sbe-gen/driver.js')], { input });
  const [encoded, decoded, cutShort] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  // The generated code writes a schemaId of 0.
  expect(encoded.output).toBe(`0800010000000000${HEX.slice(16)}`);
  expect(decoded.output).toEqual({ message: 'M', fields: FIELDS });
  expect(cutShort.error).toContain('cut short');
}, 60_000);
