import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const [open, close, balance] = [{ operation: 'open' }, { operation: 'close' }, { operation: 'balance' }];
const mistakes = (held: number): Record<string, Json[]> => ({
  overdraft: [{ operation: 'withdraw', amount: held + 1 }],
  'negative-deposit': [{ operation: 'deposit', amount: -1 }],
  'negative-withdrawal': [{ operation: 'withdraw', amount: -1 }],
  'opened-twice': [open],
  'closed-twice': [close, close],
  'closed-balance': [close, balance],
  'closed-deposit': [close, { operation: 'deposit', amount: 1 }],
});

/** The balances come first, and the operations are the moves between them. Null closes and reopens the account. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.array(fc.option(fc.nat(200))), fc.nat(17))
  .map(([balances, ending]): Draft => {
    const operations: Json[] = [open];
    let held = 0;
    for (const next of balances) {
      if (next === null) operations.push(close, open);
      else if (next !== held)
        operations.push({ operation: next > held ? 'deposit' : 'withdraw', amount: Math.abs(next - held) });
      held = next ?? 0;
    }
    const mistake = Object.entries(mistakes(held))[17 - ending];
    const base = {
      property: 'bankAccount',
      input: { operations: [...operations, ...(mistake?.[1] ?? [balance])] },
    };
    return mistake ? { ...base, rejects: true, traits: [mistake[0]] } : { ...base, expected: held };
  });
