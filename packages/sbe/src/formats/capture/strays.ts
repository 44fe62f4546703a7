import { type Frame, placeOf, type Spot } from '../frame.js';
import type { Reading } from '../framing/reading.js';
import { adviceFor } from '../framing/recognise.js';

/** The payloads of one flow that were left out, because it did not look like SBE. */
export interface Skipped {
  first: Spot;
  count: number;
}

/** The error for payloads that were left out of a flow which then turned out to be SBE. */
export function skippedError({ first, count }: Skipped): Frame {
  const more = count > 1 ? `, nor do the next ${count - 1} of its flow` : '';
  const problem = `the payload does not start with a message${more}, but a later one does; the capture may start in the middle of a message`;
  return { kind: 'broken', spot: first, problem };
}

/** Counts the traffic of a capture that is left out, to tell the user at the end. */
export class Strays {
  #count = 0;
  #first: { spot: Spot; problem: string } | undefined;
  #advised: { spot: Spot; problem: string } | undefined;

  constructor(private readonly reading: Reading) {}

  add(spot: Spot, problem: string): void {
    this.#count++;
    this.#first ??= { spot, problem };
  }

  addPayload(spot: Spot, bytes: Buffer): void {
    const { framing, model } = this.reading;
    const problem = `the payload does not start with a message of schema ${model.id}, with --framing ${framing.name}`;
    this.add(spot, problem);
    if (this.#advised) return;
    const advice = adviceFor(bytes, framing, model);
    if (advice) this.#advised = { spot, problem: `${problem}; ${advice}` };
  }

  /** Leaving traffic out is an error if there was nothing else. */
  *report(hasFrames: boolean): Iterable<Frame> {
    const example = this.#advised ?? this.#first;
    if (!example) return;
    if (!hasFrames) return yield { kind: 'broken', ...example };
    const packets = this.#count === 1 ? '1 packet' : `${this.#count} packets`;
    this.reading.notice(
      `warning: left out ${packets} of other traffic, such as ${placeOf(example.spot)}: ${example.problem}. To choose the traffic, give --port.`,
    );
  }
}
