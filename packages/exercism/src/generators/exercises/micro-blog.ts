import fc from 'fast-check';
import { character, LOWER, texts } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, upTo } from '../lists.js';

// Characters of one to four bytes in UTF-8. The canonical data leaves open those made of several code points.
const WIDTHS = [`${LOWER}.!`, 'éñжλ', '山川€ￚ', '🌵🚲𠮷𝄞'];
const any = character(...WIDTHS, ' ');
const five = (unit: fc.Arbitrary<string>) => fc.tuple(...cycled([unit], 5));

const full = eachKind(
  five(any),
  eachKind(...WIDTHS.map((set) => five(character(set)))),
  fc.tuple(five(any), inTurn(0, 4), character(' \n')).map(([post, at, space]) => post.with(at, space)),
);
const cutOff = eachKind(fc.constant(''), any, any, texts(any));
const short = upTo(4, any).map((post): [string[], string] => [post, '']);
const long = fc.tuple(full, cutOff);

/** Generated cases of micro-blog. */
export const drafts: fc.Arbitrary<Draft> = eachKind(short, long, long, long).map(([post, rest]) => ({
  property: 'truncate',
  input: { phrase: post.join('') + rest },
  expected: post.join(''),
}));
