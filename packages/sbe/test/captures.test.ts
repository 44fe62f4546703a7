import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { runCrosscheck } from '@conformkit/core';
import { describe, expect, test } from 'vitest';
import { conformkit, folder, ROOT } from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';
import { ethernet, FIN, ipv4, ipv6, join, pcap, pcapng, SYN, tcp, udp, uint } from './capture-files.ts';
import { schemaXml } from './xml.ts';

const XML = schemaXml('<field name="A" id="1" type="uint8"/>');
const message = (a) => join('0100010007000000', uint(1, a));
const sofh = (a) => join('0000000feb50', message(a));
const short = (a, type = 'feca') => join('0d00', type, message(a));
const sized = (a) => join('0b00', message(a));
const mdp3 = (...values) => join('01000000a612074c6b0e1214', ...values.map(sized));
const b3 = (...values) => join('3201350550eb0000400989e71ad55217', ...values.map((a) => short(a, '50eb')));
const frame = (segment, options) => ethernet(ipv4(segment, options));
const capture = (...segments) => pcap(segments.map((segment) => frame(segment)));
const NONE = Buffer.alloc(0);

async function decode(content, options = { framing: 'sofh' }, xml = XML) {
  const place = folder({ 's.xml': xml, in: content });
  const notices = [];
  const outcome = await kit.commands
    .find(({ usage }) => usage.startsWith('decode'))
    .run({
      args: [`${place}/s.xml`, `${place}/in`],
      options,
      all: (name) => (name in options ? [options[name]] : []),
      notice: (text) => notices.push(text.replaceAll(`${place}/`, '')),
    });
  const text = [...outcome.output].join('');
  const records = JSON.parse(text);
  expect(text).toBe(`${JSON.stringify(records, null, 2)}\n`);
  const values = records.map(({ fields }) => fields.A);
  return { records, values, said: notices.join('\n'), faulty: outcome.faulty === true };
}
const clean = (...values) => ({ values, said: '', faulty: false });

describe.each([
  ['sofh', 'standard', [join(sofh(1), sofh(2)), sofh(3)]],
  ['sofh', 'short', [join(short(1), short(2, '50eb')), short(3)]],
  ['mdp3', 'packets', [mdp3(1, 2), mdp3(3)]],
  ['b3', 'packets', [b3(1, 2), b3(3)]],
  [
    'memx',
    'packets',
    [join(`0212${'11'.repeat(16)}0003`, ...[1, 2, 3].map((a) => join('0009', message(a))))],
  ],
])('%s, %s', (framing, _, payloads) => {
  const stream = join(...payloads);
  const datagrams = capture(...payloads.map((payload) => udp(payload)));

  test('is read from a file, hex, UDP, and TCP segments of any size', async () => {
    const segmented = [1, 7, 20].map((size) => {
      const starts = [...stream.keys()].filter((at) => at % size === 0);
      return capture(...starts.map((at) => tcp(2 ** 32 - 9 + at, stream.subarray(at, at + size))));
    });
    for (const content of [stream, stream.toString('hex'), datagrams, ...segmented])
      expect(await decode(content, { framing })).toMatchObject(clean(1, 2, 3));
  });

  test('is named if --framing is left out', async () => {
    for (const content of [stream, datagrams, capture(tcp(1, stream))]) {
      const said = expect.stringContaining(`give --framing ${framing}`);
      expect(await decode(content, {})).toMatchObject({ values: [], faulty: true, said });
    }
  });
});

test('MDP3 over TCP, a length in the message header, and no framing', async () => {
  const overTcp = capture(tcp(1, join('feca', mdp3(1), 'feca', mdp3(2))));
  expect(await decode(overTcp, { framing: 'mdp3' })).toMatchObject(clean(1, 2));
  const xml = XML.replace('"messageHeader">', '$&<type name="frameLength" primitiveType="uint16"/>');
  const padded = [1, 2].map((a) => join('1000', message(a), 'ff'.repeat(5)));
  const coinbase = capture(udp(join('11'.repeat(24), ...padded)));
  expect(await decode(coinbase, { framing: 'coinbase' }, xml)).toMatchObject(clean(1, 2));
  const bare = capture(udp(message(1)), tcp(0, message(2).subarray(0, 8)), tcp(8, join('02', message(3))));
  expect(await decode(bare, {})).toMatchObject(clean(1, 2, 3));
});

const [v4, v6] = [ipv4(udp(sofh(1))), ipv6(udp(sofh(1)))];
test.each([
  ['big-endian', pcap([ethernet(v4)], { little: false })],
  ['nanoseconds', pcap([ethernet(v4)], { magic: 0xa1b23c4d })],
  ['two VLAN tags', pcap([ethernet(v4, '88a80001810000020800')])],
  ['IPv4 options', pcap([frame(tcp(1, sofh(1)), { options: '01010100' })])],
  ['IPv6', pcap([ethernet(ipv6(tcp(1, sofh(1))), '86dd')])],
  ['Linux cooked', pcap([join('00'.repeat(14), '0800', v4)], { linkType: 113 })],
  ['Linux cooked 2', pcap([join('86dd', '00'.repeat(18), v6)], { linkType: 276 })],
  ['loopback', pcap([join('02000000', v4)], { linkType: 0 })],
  ['raw IP', pcap([v6], { linkType: 101 })],
  ['ARP and ICMP', pcap([ethernet('0001', '0806'), frame({ protocol: 1, bytes: sofh(9) }), ethernet(v4)])],
])('a capture with %s', async (_, content) => {
  expect(await decode(content)).toMatchObject(clean(1));
});

test('each pcapng section has its own byte order and interfaces', async () => {
  const packet = (id, a) => [id, ipv4(udp(sofh(a)))];
  const content = join(
    pcapng([1, 101], [packet(1, 1), frame(udp(sofh(2)))], true),
    pcapng([101], [packet(0, 3), packet(1, 4)], false),
  );
  const said = expect.stringMatching(/packet 4 .*interface 1/);
  expect(await decode(content)).toMatchObject({ values: [1, 2, 3], faulty: true, said });
});

test('flows are kept apart, retransmissions are dropped, and ports can be used again', async () => {
  const stream = join(sofh(1), sofh(2));
  const back = { from: 9000, to: 4000 };
  const content = capture(
    tcp(99, NONE, { flags: SYN }),
    tcp(100, stream.subarray(0, 20)),
    tcp(500, sofh(3).subarray(0, 4), back),
    tcp(100, sofh(4), { from: 4001 }),
    tcp(100, stream.subarray(0, 20)),
    tcp(110, stream.subarray(10), { flags: FIN }),
    tcp(110, stream.subarray(10), { flags: FIN }),
    tcp(504, sofh(3).subarray(4), back),
    tcp(7, NONE, { flags: SYN }),
    tcp(8, sofh(5)),
  );
  const result = await decode(content, { framing: 'sofh', origin: true });
  expect(result).toMatchObject(clean(1, 4, 2, 3, 5));
  expect(result.records[2].origin).toEqual({
    packet: 6,
    flow: 'TCP 10.0.0.1:4000 > 10.0.0.2:9000',
    offset: 11,
  });
});

test('other traffic is left out with a warning, or silently with --port', async () => {
  const text = Buffer.from('GET / HTTP/1.1\r\nHost: example.com\r\n');
  const web = [tcp(1, text, { to: 80 }), tcp(900, text, { to: 80 })];
  const content = capture(udp(text, { to: 53 }), udp(mdp3(1)), ...web);
  const said = expect.stringContaining('left out 3 packets');
  expect(await decode(content, { framing: 'mdp3' })).toMatchObject({ values: [1], faulty: false, said });
  expect(await decode(content, { framing: 'mdp3', port: '9000' })).toMatchObject(clean(1));
  expect(await decode(content, { framing: 'mdp3', port: '53' })).toMatchObject({ values: [], faulty: true });
});

test('other traffic that later has a magic number by chance is still left out', async () => {
  const noise = [Buffer.alloc(20, 0x33), join('3333feca', Buffer.alloc(16, 0x33))];
  const others = noise.flatMap((bytes, index) => [
    udp(bytes, { to: 443 }),
    tcp(20 * index, bytes, { to: 443 }),
  ]);
  expect(await decode(capture(...others, udp(sofh(1))))).toMatchObject({ values: [1], faulty: false });
});

const around = (packet, at = (a) => udp(sofh(a))) => pcap([frame(at(1)), packet, frame(at(3))]);
const inStream = (a) => tcp(15 * a, sofh(a));
const unknown = join('0000000feb50', '010063000700000000');
test.each([
  ['a gap', around(frame(tcp(35, NONE)), inStream), /packet 3 .*gap.* 15 bytes/],
  ['a snapped segment', around(frame(inStream(2)).subarray(0, -11), inStream), /packet 2 .*14 of its 15/],
  ['a snapped datagram', around(frame(udp(sofh(2))).subarray(0, -11)), /packet 2 .*14 of its 15/],
  ['a snapped header', around(frame(udp(sofh(2))).subarray(0, 38)), /packet 2 .*UDP header/],
  [
    'a first fragment',
    around(frame(udp(sofh(2).subarray(0, 8)), { fragment: 0x2000 })),
    /packet 2 .*fragment/,
  ],
  ['a later fragment', around(frame(udp(sofh(2)), { fragment: 3 })), /packet 2 .*fragment/],
  ['an unknown template', around(frame(udp(unknown))), /packet 2 .*offset 6.*templateId 99/],
  ['a length of 0', around(frame(udp(join('00000000eb50', message(2))))), /packet 2 .*length 0/],
  [
    'a frame with more',
    around(frame(udp(join('00000018eb50', message(2), message(2))))),
    /offset 15.*9 more/,
  ],
  ['another encoding', around(frame(tcp(30, join('0000000ff000', message(2)))), inStream), /packet 2 .*f000/],
])('%s is an error that keeps the other messages', async (_, content, pattern) => {
  const error = { faulty: true, said: expect.stringMatching(pattern) };
  expect(await decode(content)).toMatchObject({ values: [1], ...error });
  expect(await decode(content, { framing: 'sofh', keepGoing: true })).toMatchObject({
    values: [1, 3],
    ...error,
  });
});

test('a flow that starts in the middle of a message is not read in silence', async () => {
  const content = capture(tcp(3, sofh(1).subarray(3)), tcp(15, sofh(2)));
  const said = expect.stringMatching(/packet 1 .*middle/);
  expect(await decode(content, { framing: 'sofh', keepGoing: true })).toMatchObject({ values: [2], said });
});

test('a file that is cut anywhere in its last packet is an error', async () => {
  const packets = [frame(inStream(1)), frame(inStream(2))];
  const builders = [pcap, (some) => pcapng([1], some, true), (some) => join(...some.map(() => sofh(1)))];
  for (const build of builders) {
    const whole = build(packets);
    for (let end = build(packets.slice(0, 1)).length + 1; end < whole.length; end += 4) {
      const said = expect.stringContaining('truncated');
      expect(await decode(whole.subarray(0, end))).toMatchObject({ values: [1], faulty: true, said });
    }
  }
  expect(await decode(capture(tcp(0, join(sofh(1), '0000'))))).toMatchObject({ values: [1], faulty: true });
});

test('crosscheck compares the messages of a capture, and has no verdict on a broken one', async () => {
  const { operations: functions } = await kit.reference();
  const run = (content, kitOptions) => {
    const inputs = [folder({ 's.xml': XML, 'a.pcap': content })];
    return runCrosscheck(kit, { onNotice() {}, inputs, functions, kitOptions });
  };
  const content = capture(udp(mdp3(1, 2)), udp(mdp3(3)));
  const sound = await run(content, { framing: ['mdp3'] });
  expect([sound.crosscheck.agreed, sound.incomplete]).toEqual([6, undefined]);
  const cut = await run(content.subarray(0, -1), { framing: ['mdp3'] });
  expect([cut.crosscheck.agreed, cut.incomplete.message]).toEqual([4, expect.stringContaining('packet 2')]);
});

test('messages from a pipe are printed before it ends', async () => {
  const args = ['sbe', 'decode', 's.xml', '-', '--framing', 'sofh', '--ndjson'];
  const child = spawn(process.execPath, [`${ROOT}/packages/conformkit/bin/conformkit.js`, ...args], {
    cwd: folder({ 's.xml': XML }),
  });
  child.stdin.write(capture(udp(sofh(1))));
  const [line] = await once(child.stdout, 'data');
  child.stdin.end('cut');
  expect(String(line)).toBe('{"message":"M","templateId":1,"version":0,"fields":{"A":1}}\n');
  expect(await once(child, 'exit')).toEqual([1, null]);
});

test('a file that is compressed, has no messages or is given as the schema is named as such', async () => {
  const content = capture(udp(mdp3(1)));
  for (const options of [{}, { framing: 'mdp3' }, { framing: 'sofh' }])
    expect((await decode(gzipSync(content), options)).said).toContain('look like gzip; unpack them first');
  const none = { values: [], faulty: false, said: 'warning: in: no messages were found' };
  expect(await decode(NONE)).toMatchObject(none);
  expect(await decode(content, { framing: 'mdp3', port: '1' })).toMatchObject(none);
  await expect(decode(XML, {}, content)).rejects.toThrow('expected an XML schema, found a binary file');
  expect(await decode(sofh(1), undefined, Buffer.from(`\ufeff${XML}`, 'utf16le'))).toMatchObject(clean(1));
});

test('crosscheck reads a capture from a pipe', async () => {
  const cwd = folder({
    's.xml': XML,
    'm.mjs': "export const decode = () => ({ message: 'M', fields: { A: 1 } });",
  });
  const args = ['sbe', 'crosscheck', '-', '--schema', 's.xml', '--framing', 'sofh', '--module', 'm.mjs'];
  const child = spawn(process.execPath, [`${ROOT}/packages/conformkit/bin/conformkit.js`, ...args], { cwd });
  child.stdin.end(capture(udp(sofh(1))));
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('--out gets what came before an error, and never replaces the input', async () => {
  const cwd = folder({ 's.xml': XML, in: join(message(1), 'ff') });
  await conformkit('sbe')(['decode', 's.xml', 'in', '--out', 'out'], { cwd });
  expect(JSON.parse(readFileSync(`${cwd}/out`, 'utf8'))).toMatchObject([{ fields: { A: 1 } }]);
  const { stderr } = await conformkit('sbe')(['decode', 's.xml', 'in', '--out', 'in'], { cwd });
  expect(stderr).toContain('would overwrite');
  expect(readFileSync(`${cwd}/in`)).toEqual(join(message(1), 'ff'));
  expect(readdirSync(cwd).sort()).toEqual(['in', 'out', 's.xml']);
});
