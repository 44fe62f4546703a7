import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsPeer, needsProgram, PEERS, start } from '../../../tools/testing/harness.ts';

const sbe = conformkit('sbe');
const JARS = join(PEERS, '.installed/sbe-tool');

const schemaOf = (message, version = 'uint16') => `
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="my.venue" id="7" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/><type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/><type name="version" primitiveType="${version}"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/><type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="Note"><type name="length" primitiveType="uint8"/><type name="varData" primitiveType="uint8" length="0"/></composite>
    <composite name="Price">
      <type name="mantissa" primitiveType="int32" presence="optional"/>
      <type name="exponent" primitiveType="int8" presence="constant">-2</type>
    </composite>
    <type name="Symbol" primitiveType="char" length="3"/>
    <enum name="Side" encodingType="char"><validValue name="Buy">B</validValue></enum>
    <set name="Flags" encodingType="uint8"><choice name="A">0</choice><choice name="B">7</choice></set>
  </types>
  <sbe:message name="Order" id="1">${message}</sbe:message>
</sbe:messageSchema>`;

const ORDER = `
  <field name="Id" id="1" type="uint64"/><field name="Symbol" id="2" type="Symbol"/>
  <field name="Side" id="3" type="Side"/><field name="Flags" id="4" type="Flags"/>
  <group name="Fills" id="5"><field name="Price" id="6" type="Price"/></group>
  <data name="Note" id="7" type="Note"/>`;
const FIELDS = {
  Id: '18446744073709551614',
  Symbol: 'AB',
  Side: 'Buy',
  Flags: ['B'],
  Fills: [{ Price: '2.58' }, { Price: null }],
  Note: 'hi',
};
const HEX = '0d00010007000000 feffffffffffffff 414200 42 80 04000200 02010000 00000080 026869'.replaceAll(
  ' ',
  '',
);

test("one command makes a driver for a user's Java, and fuzz finds a fault that was put in it", async (context) => {
  needsPeer(context, JARS);
  needsProgram(context, 'javac');
  const cwd = folder({ 'my schema.xml': schemaOf(ORDER) });
  const generate = ['-XX:TieredStopAtLevel=1', '-Dsbe.output.dir=code', '-cp', `${JARS}/*`];
  await start('java', [...generate, 'uk.co.real_logic.sbe.SbeTool', 'my schema.xml'], { cwd });
  const side = join(cwd, 'code/my/venue/Side.java');
  writeFileSync(side, readFileSync(side, 'utf8').replace('Buy((byte)66)', 'Buy((byte)67)'));
  const before = readdirSync(cwd, { recursive: true });

  const made = await sbe(['driver', 'my schema.xml', 'code', '--classpath', JARS], { cwd });
  expect(made).toMatchObject({ code: 0, stderr: '' });
  const next = made.stdout.trim().split('\n').at(-1);
  const fuzzed = await start('sh', ['-c', `${next} --seed 1 --runs 20 --start-timeout 60000`], { cwd });
  expect(fuzzed.stdout).toContain('Order.Side (tag 3) at offset 19');
  expect(fuzzed.stdout).toContain('1 finding');
  expect(fuzzed.code).toBe(1);
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
}, 180_000);

test('a schema that is refused or does not compile leaves the others alone', async (context) => {
  needsPeer(context, JARS);
  needsProgram(context, 'javac');
  const cwd = folder({
    'good.xml': schemaOf(ORDER),
    'copy/good.xml': schemaOf(ORDER),
    'wide.xml': schemaOf('', 'uint32'),
    'invalid.xml': schemaOf('<field name="A" id="1" type="Missing"/>'),
  });
  const encode = (fields) => ['encode', { schema: 'copy/good.xml', message: 'Order', fields }];
  const decode = (schema, hex) => ['decode', { schema, hex }];
  const steps = [
    [['prepare', { schemas: ['wide.xml', 'invalid.xml', 'good.xml'] }], { output: null }],
    [encode(FIELDS), { output: HEX }],
    [decode('good.xml', HEX), { output: { message: 'Order', fields: FIELDS } }],
    [decode('good.xml', HEX.slice(0, -2)), { error: expect.stringContaining('IndexOutOfBounds') }],
    [encode({ ...FIELDS, Side: 'Sell' }), { unsupported: expect.stringContaining('Side') }],
    [decode('wide.xml', HEX), { crash: expect.stringMatching(/does not compile.*OrderDecoder\.java/) }],
    [decode('invalid.xml', HEX), { error: expect.stringContaining('Missing') }],
  ];
  const input = steps.map(([[op, input]], id) => `${JSON.stringify({ id, op, input })}\n`).join('');
  const { stdout } = await sbe(['serve', '--language', 'java', '--sbe-tool', JARS], { cwd, input });
  const replies = stdout.trim().split('\n');
  expect(replies.map((line) => JSON.parse(line))).toEqual(steps.map(([, reply], id) => ({ id, ...reply })));
}, 180_000);

test('a String accessor that disagrees with the bytes is a crash', async (context) => {
  needsPeer(context, JARS);
  needsProgram(context, 'javac');
  const schema = schemaOf('<field name="Symbol" id="2" type="Symbol"/><data name="Note" id="7" type="Note"/>')
    .replace('length="0"', 'length="0" characterEncoding="UTF-8"')
    .replace('length="3"', 'length="3" characterEncoding="ISO-8859-1"');
  const cwd = folder({ 's.xml': schema });
  const generate = ['-XX:TieredStopAtLevel=1', '-Dsbe.output.dir=code', '-cp', `${JARS}/*`];
  await start('java', [...generate, 'uk.co.real_logic.sbe.SbeTool', 's.xml'], { cwd });
  for (const side of ['Encoder', 'Decoder']) {
    const file = join(cwd, `code/my/venue/Order${side}.java`);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/Charsets\.(UTF_8|ISO_8859_1)/g, 'Charsets.US_ASCII'),
    );
  }
  const header = '0300010007000000';
  const encode = (fields) => ['encode', { schema: 's.xml', message: 'Order', fields }];
  const decode = (hex) => ['decode', { schema: 's.xml', hex: header + hex }];
  const crash = (text) => ({ crash: expect.stringContaining(text) });
  const decoded = (fields) => ({ output: { message: 'Order', fields } });
  const steps = [
    [encode({ Symbol: 'A', Note: 'b' }), { output: `${header}4100000162` }],
    [encode({ Symbol: 'é', Note: 'b' }), crash(`String setters give "${header}3f00000162"`)],
    [encode({ Symbol: 'A', Note: 'é' }), crash(`String setters give "${header}410000013f"`)],
    [encode({ Symbol: 'A', Note: { hex: 'ff' } }), { output: `${header}41000001ff` }],
    [decode('4100420162'), decoded({ Symbol: 'A', Note: 'b' })],
    [decode('e900000162'), crash("String getter 'symbol'")],
    [decode('41000002c3a9'), crash("String getter 'note'")],
    [decode('41000001ff'), decoded({ Symbol: 'A', Note: { hex: 'ff' } })],
  ];
  const input = steps.map(([[op, input]], id) => `${JSON.stringify({ id, op, input })}\n`).join('');
  const { stdout } = await sbe(['serve', '--schema', 's.xml', '--code', 'code', '--classpath', JARS], {
    cwd,
    input,
  });
  const replies = stdout.trim().split('\n');
  expect(replies.map((line) => JSON.parse(line))).toEqual(steps.map(([, reply], id) => ({ id, ...reply })));
}, 180_000);

test.for([
  ['--schema s.xml --code code', /needs Agrona/],
  ['--schema s.xml --code newer', /has id 7 and version 0, but .* id 7 and version 1/],
  ["--language java --generator 'false {schema} {out}'", /even on a schema of one field.*exit code 1/],
  ["--language go --generator 'true {schema} {out}'", /wrote no \.go file/],
])(
  'serve %s stops a run, and accuses nobody',
  async ([flags, problem]) => {
    const cwd = folder({
      's.xml': schemaOf(ORDER),
      'code/OrderDecoder.java': '',
      'newer/OrderDecoder.java': 'int SCHEMA_ID = 7; int SCHEMA_VERSION = 1;',
    });
    const command = join(import.meta.dirname, '../../conformkit/bin/conformkit.js');
    const args = [
      'fuzz',
      '--schema',
      's.xml',
      '--runs',
      '3',
      '--driver',
      `node '${command}' sbe serve ${flags}`,
    ];
    const { code, stdout, stderr } = await sbe(args, { cwd, env: { HOME: cwd, CLASSPATH: '' } });
    expect(stderr).toMatch(problem);
    expect(stdout).not.toContain('CRASH');
    expect(code).toBe(2);
  },
  60_000,
);

test.for([
  [['s.xml', 'code'], /needs Agrona.*--classpath/],
  [['s.xml', 'empty'], /empty: it has no generated code/],
  [['--language', 'java', '--generator', 'true {schema}'], /--generator needs \{out\}/],
  [['--language', 'java', '--generator', 'no-such-generator {schema} {out}'], /cannot run the generator/],
  [['--language', 'java', '--generator', 'false {schema} {out}'], /refused the schema: exit code 1/],
])('driver %j says what is missing', async ([args, problem]) => {
  const cwd = folder({ 's.xml': schemaOf(ORDER), 'code/OrderDecoder.java': '', 'empty/notes.txt': '' });
  const { code, stderr } = await sbe(['driver', ...args], { cwd, env: { HOME: cwd, CLASSPATH: '' } });
  expect(stderr).toMatch(problem);
  expect(code).toBe(2);
});
