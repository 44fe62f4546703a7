import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// Left open: an empty deck, and whether decks that recur in the middle of a trick, or with the other player to lead,
// make a loop.

type Outcome = { status: string; cards: number; tricks: number };

const NUMBERS = ['2', '3', '4', '5', '6', '7', '8', '9', '10'];
const COURT = ['J', 'Q', 'K', 'A'];
const MOST_CARDS = 1500;
/** A pile whose last payment card has been paid in full. A dash is a number card. */
const PAID = /(?:J-|Q--|K---|A----)$/;

/** Plays on text, reading whose turn it is from the pile. There is no outcome if it is left open or takes too long. */
function outcomeOf(...hands: string[][]): Outcome | undefined {
  const decks = hands.map((hand) => hand.map((card) => (COURT.includes(card) ? card : '-')).join(''));
  const seen = new Map<string, string>();
  let [pile, turn, tricks] = ['', 0, 0];
  for (let cards = 0; cards < MOST_CARDS; cards++) {
    if (PAID.test(pile) || decks[turn] === '') {
      turn = 1 - turn;
      decks[turn] += pile;
      [pile, tricks] = ['', tricks + 1];
      if (decks.includes('')) return { status: 'finished', cards, tricks };
    }
    const earlier = seen.get(decks.join());
    const moment = pile === '' ? `${turn} leads` : 'in a trick';
    if (earlier !== undefined)
      return pile === '' && earlier === moment ? { status: 'loop', cards, tricks } : undefined;
    seen.set(decks.join(), moment);
    const deck = decks[turn] ?? '';
    pile += deck.charAt(0);
    decks[turn] = deck.slice(1);
    if (!/[JQKA]-+$/.test(pile)) turn = 1 - turn;
  }
  return undefined;
}

function games(deals: fc.Arbitrary<[string[], string[]]>, status: string): fc.Arbitrary<Draft> {
  return deals
    .map(([playerA, playerB]) => ({
      property: 'simulateGame',
      input: { playerA, playerB },
      expected: outcomeOf(playerA, playerB) ?? null,
    }))
    .filter(({ expected }) => expected?.status === status);
}

const number = fc.constantFrom(...NUMBERS);
const dealt = (most: number, card: fc.Arbitrary<string>) => fc.tuple(oneTo(most, card), oneTo(most, card));
const mixed = fc.oneof(number, number, fc.constantFrom(...COURT));
const PACK = [...NUMBERS, ...COURT].flatMap((card) => [card, card, card, card]);
const wholePack = fc
  .tuple(fc.shuffledSubarray(PACK, { minLength: 52 }), between(26, 26, 1))
  .map(([pack, size]): [string[], string[]] => [pack.slice(0, size), pack.slice(26, 26 + size)]);
/** Games loop most often when each player has one jack. */
const withJack = (most: number) =>
  fc.tuple(oneTo(most, number), between(0, most)).map(([cards, at]) => cards.toSpliced(at, 0, 'J'));

/** Generated cases of camicia. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  games(dealt(4, number), 'finished'),
  games(dealt(3, fc.oneof(number, fc.constantFrom(...COURT))), 'finished'),
  games(dealt(10, mixed), 'finished'),
  games(fc.tuple(withJack(5), withJack(5)), 'loop'),
  games(fc.tuple(withJack(16), withJack(16)), 'loop'),
  games(wholePack, 'finished'),
);
