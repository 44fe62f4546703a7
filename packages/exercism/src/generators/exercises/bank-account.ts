import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists } from '../lists.js';
import { naturals, widthTraits } from '../numbers.js';

const [open, close, balance] = [{ operation: 'open' }, { operation: 'close' }, { operation: 'balance' }];
const deposit = (amount: number) => ({ operation: 'deposit', amount });
const withdraw = (amount: number) => ({ operation: 'withdraw', amount });

// No amount is zero: the exercise does not say whether that is an error.
const MISTAKES: Record<string, (held: number) => Json[]> = {
  overdraft: (held) => [withdraw(held + 1)],
  'negative-deposit': () => [deposit(-1)],
  'negative-withdrawal': () => [withdraw(-1)],
  'opened-twice': () => [open],
  'closed-twice': () => [close, close],
  'closed-balance': () => [close, balance],
  'closed-deposit': () => [close, deposit(1)],
  'closed-withdrawal': () => [deposit(1), close, withdraw(1)],
  'overdraft-after-reopening': () => [deposit(1), close, open, withdraw(1)],
};

/** The balances come first, and the operations are the moves between them. Null closes and reopens the account. */
const histories = lists(
  fc.oneof({ withCrossShrink: true }, fc.nat(2), fc.nat(200), naturals(41), fc.constant(null)),
  120,
).map((balances) => {
  const operations: Json[] = [open];
  let held = 0;
  for (const next of balances) {
    if (next === null) operations.push(close, open);
    else if (next === held) operations.push(balance);
    else operations.push(next > held ? deposit(next - held) : withdraw(held - next));
    held = next ?? 0;
  }
  return { operations, held, traits: widthTraits(...balances.map(Number)) };
});

const call = (operations: Json[]) => ({ property: 'bankAccount', input: { operations } });
const sound = histories.map(
  ({ operations, held, traits }): Draft => ({ ...call([...operations, balance]), expected: held, traits }),
);
const flawed = fc.tuple(histories, inTurn(...Object.entries(MISTAKES))).map(
  ([{ operations, held }, [name, steps]]): Draft => ({
    ...call([...operations, ...steps(held)]),
    rejects: true,
    traits: [name],
  }),
);
const unopened = inTurn<Json>(balance, close, deposit(1), withdraw(1)).map(
  (step): Draft => ({ ...call([step]), rejects: true, traits: ['never-opened'] }),
);

/** Generated cases of bank-account. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  sound,
  sound,
  sound,
  flawed,
  flawed,
  flawed,
  flawed,
  unopened,
);
