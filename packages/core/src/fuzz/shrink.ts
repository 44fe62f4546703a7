import { type Draw, drawOf } from '../generate/draw.js';
import { stringifyJson } from '../json/stringify.js';
import type { Result } from '../model/report.js';
import { type Failure, hasAll } from './findings.js';

/** An id ignores the order of keys, which an implementation may not. */
const keyOf = ({ testCase }: Draw): string => `${testCase.id} ${stringifyJson(testCase.input)}`;

/**
 * Looks for a simpler case that fails in the same way, until there is none or `mustStop` says so. A candidate
 * with a new trait is passed over, since it may fail through another bug.
 */
export async function shrink(
  start: Draw,
  failure: Result,
  judge: (draw: Draw) => Promise<Result>,
  mustStop: () => boolean,
): Promise<Failure & { draw: Draw }> {
  const { generator } = start;
  const verdicts = new Map([[keyOf(start), failure]]);
  let best = { draw: start, result: failure, traits: start.traits };

  async function improve(): Promise<boolean> {
    const { value } = best.draw;
    for (const candidate of generator.cases.shrink(value.value_, value.context)) {
      if (mustStop()) return false;
      const draw = drawOf(generator, candidate);
      if (draw.testCase.op !== failure.op || !hasAll(best.traits, draw.traits)) continue;
      const result = verdicts.get(keyOf(draw)) ?? (await judge(draw));
      verdicts.set(keyOf(draw), result);
      if (result.status !== failure.status || result.kind !== failure.kind) continue;
      best = { draw, result, traits: draw.traits };
      return true;
    }
    return false;
  }

  while (await improve());
  return best;
}
