import type { Frame, Spot } from '../frame.js';
import type { Reading } from '../framing/reading.js';
import { type IpPacket, ipPacketOf, TCP, UDP } from './ip.js';
import { ipBytesOf, isKnownLink } from './link.js';
import type { Damage, Packet } from './packet.js';
import { type Segment, segmentOf } from './segment.js';
import { Strays } from './strays.js';
import { TcpFlow } from './tcp-flow.js';
import { UdpFlow } from './udp-flow.js';

/** Beyond this many flows, the older ones that are closed or are other traffic are forgotten. */
const MAX_IDLE_FLOWS = 4096;
const MAX_FRAGMENTED = 256;

/** Sorts packets into flows. */
class Traffic {
  readonly strays: Strays;
  readonly #udp = new Map<string, UdpFlow>();
  readonly #tcp = new Map<string, TcpFlow>();
  /** The latest packets whose first fragment was seen. */
  readonly #fragmented: string[] = [];
  #newFlows = 0;

  constructor(
    private readonly reading: Reading,
    private readonly place: string,
  ) {
    this.strays = new Strays(reading);
  }

  *add(packet: Packet): Iterable<Frame> {
    const spot: Spot = { place: this.place, packet: packet.number, flow: undefined, offset: 0 };
    if (!isKnownLink(packet.linkType))
      return this.strays.add(spot, `link type ${packet.linkType} is not supported`);
    const bytes = ipBytesOf(packet);
    if (!bytes) return;
    const ip = ipPacketOf(bytes);
    if (!ip) return yield { kind: 'broken', spot, problem: 'the IP header is truncated or invalid' };
    if (ip.protocol !== UDP && ip.protocol !== TCP) return;
    if (ip.fragment) {
      const key = `${ip.from} ${ip.to} ${ip.fragment.id}`;
      if (!ip.fragment.isFirst) return yield* this.#laterFragment(key, spot);
      if (this.#fragmented.push(key) > MAX_FRAGMENTED) this.#fragmented.shift();
    }
    if (!this.#isChosen(ip)) return;
    const protocol = ip.protocol === UDP ? 'UDP' : 'TCP';
    const segment = segmentOf(ip);
    if (!segment)
      return yield { kind: 'broken', spot, problem: `the ${protocol} header is truncated or invalid` };
    spot.flow = `${protocol} ${segment.from} > ${segment.to}`;
    yield* segment.tcp ? this.#addTcp(segment, segment.tcp, spot) : this.#addUdp(segment, spot);
    if (this.#newFlows > MAX_IDLE_FLOWS) this.#forgetIdle();
  }

  *finish(): Iterable<Frame> {
    for (const flow of this.#tcp.values()) yield* flow.finish();
  }

  #isChosen({ bytes }: IpPacket): boolean {
    const { ports } = this.reading;
    if (ports.length === 0 || bytes.length < 4) return true;
    return ports.includes(bytes.readUInt16BE(0)) || ports.includes(bytes.readUInt16BE(2));
  }

  /** Only the first fragment has ports, so it decides whether the packet matters. */
  *#laterFragment(key: string, spot: Spot): Iterable<Frame> {
    if (this.#fragmented.includes(key)) return;
    const problem = 'the packet is an IP fragment, and its first fragment is missing or comes later';
    if (this.reading.ports.length > 0) this.strays.add(spot, problem);
    else yield { kind: 'broken', spot, problem };
  }

  #addUdp(segment: Segment, spot: Spot): Iterable<Frame> {
    let flow = this.#udp.get(segment.to);
    if (!flow) {
      flow = new UdpFlow(this.reading, this.strays);
      this.#udp.set(segment.to, flow);
      this.#newFlows++;
    }
    return flow.add(segment, spot);
  }

  *#addTcp(segment: Segment, tcp: NonNullable<Segment['tcp']>, spot: Spot): Iterable<Frame> {
    const key = `${segment.from} ${segment.to}`;
    let flow = this.#tcp.get(key);
    if (tcp.resets) return yield* flow?.finish() ?? [];
    if (segment.length === 0 && !tcp.opens && !(tcp.closes && flow)) return;
    if (!flow || (tcp.opens && flow.first !== (tcp.sequence + 1) >>> 0)) {
      yield* flow?.finish() ?? [];
      flow = new TcpFlow(this.reading, this.strays, tcp);
      this.#tcp.set(key, flow);
      this.#newFlows++;
    }
    yield* flow.add(segment, tcp, spot);
  }

  #forgetIdle(): void {
    const older = <T>(flows: Map<string, T>) => [...flows].slice(0, -MAX_IDLE_FLOWS);
    for (const [key, flow] of older(this.#udp)) if (!flow.isSbe) this.#udp.delete(key);
    for (const [key, flow] of older(this.#tcp)) if (!flow.isSbe || flow.isClosed) this.#tcp.delete(key);
    this.#newFlows = 0;
  }
}

/** The messages in the UDP and TCP payloads of a capture, in the order in which their last bytes were captured. */
export function* framesInPackets(
  packets: Iterable<Packet | Damage>,
  reading: Reading,
  place: string,
): Iterable<Frame> {
  const traffic = new Traffic(reading, place);
  let hasMessages = false;
  for (const packet of packets) {
    if ('problem' in packet) {
      const { number, offset, problem } = packet;
      yield { kind: 'broken', spot: { place, packet: number, offset }, problem };
      break;
    }
    for (const frame of traffic.add(packet)) {
      hasMessages ||= frame.kind !== 'broken';
      yield frame;
    }
  }
  for (const frame of traffic.finish()) {
    hasMessages ||= frame.kind !== 'broken';
    yield frame;
  }
  yield* traffic.strays.report(hasMessages);
}
