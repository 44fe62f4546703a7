import fc from 'fast-check';
import { character, LOWER, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';

const counts = eachKind<number>(
  fc.constant(1),
  fc.constant(1),
  between(2, 9, 1),
  inTurn(2, 9, 10, 11, 20, 21),
  inTurn(99, 100, 101, 256, 1000),
  between(10, 300, 1),
);
const run = fc.tuple(character('Aa', 'zZ ', LOWER + UPPER, ' \t\n'), counts);

/** Generated cases of run-length-encoding. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(upTo(2, run), oneTo(8, run), oneTo(20, run)),
    inTurn('encode', 'decode', 'encode', 'decode', 'consistency'),
  )
  .map(([drawn, property]): Draft => {
    const runs = drawn.filter(([char], at) => char !== drawn[at - 1]?.[0]);
    const plain = runs.map(([char, count]) => char.repeat(count)).join('');
    const packed = runs.map(([char, count]) => (count === 1 ? char : count + char)).join('');
    return {
      property,
      input: { string: property === 'decode' ? packed : plain },
      expected: property === 'encode' ? packed : plain,
      traits: runs.some(([, count]) => count > 9) ? ['long-run'] : [],
    };
  });
