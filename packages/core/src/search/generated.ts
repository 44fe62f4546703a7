import { type Draw, drawOf } from '../generate/draw.js';
import { type Candidate, hasAll, type Shrinking } from './candidate.js';

/** A simpler case with a new trait is passed over, since it may fail through another bug. */
async function simpler(
  { generator, value, testCase, traits }: Draw,
  shrinking: Shrinking,
): Promise<Draw | undefined> {
  for (const shrunk of generator.cases.shrink(value.value_, value.context)) {
    const draw = drawOf(generator, shrunk);
    if (draw.testCase.op !== testCase.op || !hasAll(traits, draw.traits)) shrinking.checkTime();
    else if (await shrinking.attempt(candidateOf(draw))) return draw;
  }
  return undefined;
}

/** A generated case, which its generator shrinks. */
export function candidateOf(draw: Draw): Candidate {
  return {
    testCase: draw.testCase,
    traits: () => draw.traits,
    async shrink(shrinking) {
      for (let best: Draw | undefined = draw; best; ) best = await simpler(best, shrinking);
    },
  };
}
