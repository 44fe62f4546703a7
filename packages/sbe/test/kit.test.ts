import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JsonDocument } from '@conformkit/core';
import { describe, expect, test } from 'vitest';
import {
  conformkit,
  folder,
  needsPeer,
  needsUpstream,
  PEERS,
  ROOT,
  UPSTREAM,
} from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';
import { PRICE, schemaXml } from './xml.ts';

const sbe = conformkit('sbe');
const RESPONDER = `"${process.execPath}" "${ROOT}/packages/sbe/bin/conformkit-sbe.js" respond {plan} "{in}" --out {out}`;

async function isValid(plan, response) {
  const file = join(folder({ response }), 'response');
  const { run } = kit.commands.find(({ usage }) => usage.startsWith('validate'));
  return !(await run({ args: [plan, file], options: {}, notice() {} })).faulty;
}

async function freeBytes(plan, response) {
  const free = [];
  for (const index of response.keys())
    if (
      await isValid(
        plan,
        response.map((byte, at) => (at === index ? byte ^ 1 : byte)),
      )
    )
      free.push(index);
  return free;
}

test('the reference passes the whole own suite', async () => {
  const { code, report } = await sbe.json(['run', '--strict']);
  expect([code, report.summary.pass]).toEqual([0, report.summary.total]);
});

test('sbe-tool confirms the own suite', async (context) => {
  needsPeer(context, '.installed/sbe-tool');
  const jars = join(PEERS, '.installed/sbe-tool');
  const { results } = (await sbe.json(['run', '--driver', `java -cp '${jars}:${jars}/*' SbeToolDriver`]))
    .report;
  expect(
    results.filter(
      ({ status, rejects, description }) =>
        status !== 'pass' && !rejects && !description.includes('sbe-tool'),
    ),
  ).toEqual([]);
});

describe('a plan of our own', () => {
  const SIDE =
    '<enum name="Side" encodingType="char"><validValue name="B">S</validValue><validValue name="S">B</validValue></enum>';
  const body =
    '<field name="Px" id="44" type="Price"/><field name="Side" id="54" type="Side" offset="9"/><group name="Legs" id="555"><field name="Qty" id="38" type="uint8"/></group><data name="Note" id="58" type="Text"/>';
  const order = { template: 1, 44: 1.5, 54: 'B', Legs: [{ 38: 7 }], 58: 'é' };
  const reply = { template: 1, 44: true, 54: true, Legs: true };
  const RESPONSE = Buffer.from(
    '0a00010007000000 9600000000000000 00 42 01000100 07 0000  0a00010007000000 0000000000000080 00 53 01000000 0000'.replaceAll(
      ' ',
      '',
    ),
    'hex',
  );

  function project(first = order, version = {}) {
    const plan = {
      version: { testVersion: '2016.1', testNumber: 9, messageSchema: 's.xml', ...version },
      inject: { messages: [first, { template: 1, 44: null, 54: 'S' }] },
      respond: { messages: [reply, reply] },
    };
    return folder({ 'plan.json': plan, 's.xml': schemaXml(body, PRICE + SIDE) });
  }

  test('inject, respond, validate and decode', async () => {
    const cwd = project();
    await sbe(['inject', 'plan.json', '--out', 'in.sbe'], { cwd });
    await sbe(['respond', 'plan.json', 'in.sbe', '--out', 'out.sbe'], { cwd });
    expect(readFileSync(join(cwd, 'out.sbe'))).toEqual(RESPONSE);
    expect((await sbe(['validate', 'plan.json', 'out.sbe'], { cwd })).code).toBe(0);
    const wrong = await sbe(['validate', 'plan.json', 'in.sbe'], { cwd });
    expect([wrong.code, wrong.stdout]).toEqual([
      1,
      expect.stringMatching(/M.Note \(tag 58\).*expected "", found "é".*> +25 {2}c3 a9/s),
    ]);
    const [decoded] = JSON.parse((await sbe(['decode', 's.xml', 'in.sbe'], { cwd })).stdout);
    expect(decoded.fields).toEqual({ Px: '1.50', Side: 'S', Legs: [{ Qty: 7 }], Note: 'é' });
  });

  test('only padding is free, and no other length is valid', async () => {
    const plan = join(project(), 'plan.json');
    expect(await freeBytes(plan, RESPONSE)).toEqual([16, 41]);
    for (const length of RESPONSE.keys())
      expect(await isValid(plan, RESPONSE.subarray(0, length))).toBe(false);
    expect(await isValid(plan, Buffer.concat([RESPONSE, Buffer.alloc(1)]))).toBe(false);
  });

  test.each([
    [{ ...order, 37: 'x' }, {}, /plan.json:\d+:\d+: inject.messages\[0\].37: unknown tag/],
    [{ ...order, 44: false }, {}, 'leaves false undefined'],
    [{ ...order, 44: true }, {}, 'only under "respond"'],
    [{ ...order, 44: 1.234 }, {}, 'Px: 1.234 would lose a digit'],
    [{ ...order, 54: undefined }, {}, 'required tag 54'],
    [{ ...order, template: 2 }, {}, 'no such message'],
    [order, { testVersion: '2030.1' }, 'expected "2016.1"'],
    [order, { messageSchema: 'x.xml' }, 'there is no file'],
  ])('a mistake is placed: %#', (first, version, message) => {
    const read = async () =>
      (await kit.formats())[0].read(JsonDocument.read(join(project(first, version), 'plan.json')), () => {});
    return expect(read()).rejects.toThrow(message);
  });

  test.each([
    [RESPONDER, 'pass', 0],
    ['cp {in} {out}', 'fail', 1],
    ['true {out}', 'error', 1],
    ['mkdir {out}', 'error', 1],
    ['exit 3; {out}', 'error', 1],
    ['sleep 30; {out}', 'error', 1],
    ['no-such-responder {out}', undefined, 2],
  ])('--exec %s', async (command, status, exitCode) => {
    const env = { TMPDIR: join(folder(), "it's here") };
    const { code, report } = await sbe.json(
      ['run', '--suite', 'plan.json', '--op', 'respond', '--exec', command, '--timeout', '3000'],
      { cwd: project(), env },
    );
    expect([report.results[0]?.status, code]).toEqual([status, exitCode]);
  });

  test("generate makes messages for the user's schema", async () => {
    const cwd = project();
    await sbe(['generate', '--schema', 's.xml', '--count', '50', '--out', 'out'], { cwd });
    const { report } = await sbe.json(['run', '--suite', 'out'], { cwd });
    expect([report.summary.pass, report.results[0].tags]).toEqual([50, ['message:M']]);
  });
});

test.for([1, 2, 3])('official plan %i', async (number, context) => {
  needsUpstream(context);
  const plan = join(UPSTREAM, `fix-sbe-conformance/src/main/resources/test${number}.json`);
  const [injected, response] = ['inject', 'respond'].map((side) =>
    readFileSync(join(UPSTREAM, `sbe-official-bytes/test${number}.${side}.sbe`)),
  );
  const out = join(folder(), 'out');
  expect((await sbe(['inject', plan, '--out', out])).stderr).toContain('errata');
  expect(readFileSync(out)).toEqual(injected.fill(0x80, 61, 62));
  expect(await isValid(plan, response)).toBe(true);
  expect(await freeBytes(plan, response)).toEqual([34, 35, 37, 38]);
});

test('the official suite passes through --exec', async (context) => {
  needsUpstream(context);
  const { report } = await sbe.json(['run', '--suite', 'official', '--exec', RESPONDER]);
  expect([report.summary.pass, report.summary.unsupported, report.suites[0].version]).toEqual([
    3,
    6,
    '2d6ea26',
  ]);
});
