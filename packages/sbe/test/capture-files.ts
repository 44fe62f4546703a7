// Builds captures, from the layouts in the pcap and pcapng drafts and in RFCs 768, 791, 8200 and 9293.
export const join = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));

export function uint(size, value, little = false) {
  const bytes = Buffer.alloc(size);
  bytes[little ? 'writeUIntLE' : 'writeUIntBE'](value, 0, size);
  return bytes;
}

export const udp = (payload, { from = 4000, to = 9000 } = {}) => ({
  protocol: 17,
  bytes: join(uint(2, from), uint(2, to), uint(2, 8 + payload.length), '0000', payload),
});

export const [FIN, SYN] = [0x11, 0x02];

/** With 4 bytes of options. */
export function tcp(sequence, payload, { from = 4000, to = 9000, flags = 0x18 } = {}) {
  const start = join(uint(2, from), uint(2, to), uint(4, sequence % 2 ** 32), '00000000');
  return { protocol: 6, bytes: join(start, '60', uint(1, flags), 'ffff00000000', '01010101', payload) };
}

export function ipv4({ protocol, bytes }, { options = '', fragment = 0 } = {}) {
  const size = 20 + options.length / 2;
  const start = join(uint(1, 0x40 + size / 4), '00', uint(2, size + bytes.length), '0007', uint(2, fragment));
  return join(start, '40', uint(1, protocol), '0000', '0a000001', '0a000002', options, bytes);
}

/** With a hop-by-hop header. */
export function ipv6({ protocol, bytes }) {
  const addresses = ['01', '02'].map((last) => `20010db8${'00'.repeat(11)}${last}`);
  const hopByHop = join(uint(1, protocol), '00010400000000');
  return join('60000000', uint(2, 8 + bytes.length), '0040', ...addresses, hopByHop, bytes);
}

/** With padding that is not zero. */
export const ethernet = (ip, type = '0800') => join('020000000002020000000001', type, ip, 'a5'.repeat(10));

export function pcap(packets, { linkType = 1, little = true, magic = 0xa1b2c3d4 } = {}) {
  const word = (value) => uint(4, value, little);
  const records = packets.map((bytes) =>
    join(word(1), word(2), word(bytes.length), word(bytes.length), bytes),
  );
  const version = join(uint(2, 2, little), uint(2, 4, little));
  return join(word(magic), version, word(0), word(0), word(65535), word(linkType), Buffer.concat(records));
}

/** One section. A packet is `[interface, bytes]`, or only its bytes for a simple packet block. */
export function pcapng(linkTypes, packets, little) {
  const word = (value) => uint(4, value, little);
  function block(type, ...parts) {
    const body = join(...parts);
    const padding = Buffer.alloc(-body.length & 3);
    const length = word(12 + body.length + padding.length);
    return join(word(type), length, body, padding, length);
  }
  function packetBlock(packet) {
    if (!Array.isArray(packet)) return block(3, word(packet.length), packet);
    const [id, bytes] = packet;
    return block(6, word(id), word(1), word(2), word(bytes.length), word(bytes.length), bytes);
  }
  return join(
    block(0x0a0d0d0a, word(0x1a2b3c4d), uint(2, 1, little), '0000', 'ff'.repeat(8)),
    ...linkTypes.map((linkType) => block(1, uint(2, linkType, little), '0000', word(0))),
    block(4, word(0)),
    ...packets.map(packetBlock),
  );
}
