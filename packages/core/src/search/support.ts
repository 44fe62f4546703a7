import type { UnsupportedSource } from '#schemas/baseline';
import type { Result } from '../model/report.js';
import { isJudged } from '../model/verdict.js';

/** A generator is given up after this many unsupported cases, and that many more for each one that was judged. */
const FIRST_TRIES = 25;
const TRIES_FOR_EACH_JUDGED = 100;

export interface Tally {
  judged: number;
  unsupported: number;
}

/** A generated case's id starts with its generator's name. */
export const generatorOf = ({ id }: { id: string }): string => id.slice(0, id.lastIndexOf('/'));

/** Counts, for each generator and operation, how many cases the implementation supports. */
export class Support {
  readonly #tallies = new Map<string, Map<string, Tally>>();

  add(result: Result): void {
    const generator = generatorOf(result);
    const byOp = this.#tallies.get(generator) ?? new Map<string, Tally>();
    const tally = byOp.get(result.op) ?? { judged: 0, unsupported: 0 };
    if (isJudged(result)) tally.judged++;
    if (result.status === 'unsupported') tally.unsupported++;
    this.#tallies.set(generator, byOp.set(result.op, tally));
  }

  /** Of one operation, or of all that the generator has. */
  tallyOf({ generator, op }: Pick<UnsupportedSource, 'generator' | 'op'>): Tally {
    const sum = { judged: 0, unsupported: 0 };
    for (const [name, { judged, unsupported }] of this.#tallies.get(generator) ?? []) {
      if (op !== undefined && op !== name) continue;
      sum.judged += judged;
      sum.unsupported += unsupported;
    }
    return sum;
  }

  isHopeless(generator: string): boolean {
    const { judged, unsupported } = this.tallyOf({ generator });
    return unsupported >= FIRST_TRIES + TRIES_FOR_EACH_JUDGED * judged;
  }

  /** Where unsupported cases came from. */
  gaps(): UnsupportedSource[] {
    return [...this.#tallies].flatMap(([generator, byOp]): UnsupportedSource[] => {
      const lacking = [...byOp].filter(([, { unsupported }]) => unsupported > 0);
      if (lacking.length > 0 && this.tallyOf({ generator }).judged === 0) return [{ generator }];
      return lacking.map(([op, { judged }]) => ({ generator, op, partly: judged > 0 || undefined }));
    });
  }
}
