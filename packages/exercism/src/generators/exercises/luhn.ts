import fc from 'fast-check';
import { character, DIGITS, PUNCTUATION, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, places, spliced } from '../lists.js';
import { between } from '../numbers.js';

const DOUBLED = '0246813579';

/** The digits and a check digit that is `error` away from the right one. */
function checked(body: number[], error = 0): string[] {
  const sum = body.reduce(
    (total, digit, place) => total + ((body.length - place) % 2 ? Number(DOUBLED[digit]) : digit),
    0,
  );
  return [...body, (sum * 9 + error) % 10].map(String);
}

type Code = { chars: string[]; valid: boolean; traits?: string[] };
const digit = between(0, 9);
const bodies = eachKind(
  oneTo(2, fc.constantFrom(0, 0, 5, 9)),
  oneTo(10, digit),
  fc.tuple(...cycled([digit], 15)),
  oneTo(40, digit),
  lists(digit).map((rest) => [0, ...rest]),
);

const sound = bodies.map((body): Code => ({ chars: checked(body), valid: true }));
const wrongSum = fc
  .tuple(bodies, inTurn(1, 5, 9, 5, 2))
  .map(([body, error]): Code => ({ chars: checked(body, error), valid: false }));
const short = inTurn('0', '', '0', '8').map((text): Code => ({ chars: [...text], valid: false }));

const strays = eachKind<string>(inTurn(...'-a.+'), inTurn(...'\t\n:/'), character(UPPER, PUNCTUATION));
// The sum is right if the stray character is skipped.
const skipped = fc.tuple(bodies, places, strays).map(
  ([body, place, char]): Code => ({
    chars: spliced(checked(body), place, 0, char),
    valid: false,
    traits: ['non-digit'],
  }),
);
// The sum is right if it is read as zero, or by its distance from "0".
const misreadInside = fc
  .tuple(bodies, between(0, 40), strays, inTurn(false, true))
  .map(([body, place, char, byCode]): Code => {
    const at = place % body.length;
    const value = byCode ? (char.charCodeAt(0) + 2) % 10 : 0;
    return { chars: checked(body.with(at, value)).with(at, char), valid: false, traits: ['non-digit'] };
  });

// The check digit is zero, and the stray character is in its place.
const misreadLast = fc.tuple(bodies, strays).map(([body, char]): Code => {
  const codes = [...DIGITS].map((last) => checked([...body, Number(last)]));
  return {
    chars: (codes.find((code) => code.at(-1) === '0') ?? ['0', '0']).with(-1, char),
    valid: false,
    traits: ['non-digit'],
  };
});

/** Generated cases of luhn. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(
      short,
      sound,
      sound,
      sound,
      sound,
      wrongSum,
      wrongSum,
      skipped,
      skipped,
      skipped,
      misreadInside,
      misreadInside,
      misreadLast,
    ),
    eachKind(fc.constant<number[]>([]), oneTo(5, places)),
  )
  .map(([{ chars, valid, traits }, spaces]) => ({
    property: 'valid',
    input: { value: spaces.reduce((all, place) => spliced(all, place, 0, ' '), chars).join('') },
    expected: valid,
    traits,
  }));
