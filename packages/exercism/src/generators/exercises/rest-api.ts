import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { upTo } from '../lists.js';
import { between } from '../numbers.js';
import { orders, reordered } from '../reorder.js';
import { SORTED_NAMES } from '../sorted-names.js';

// Amounts are in quarters, which add up exactly. Left open: unknown users, a name that is taken, a loan to oneself, and the
// order of all users when the database is not sorted.
type Loan = { lender: string; borrower: string; amount: number };

/** A user's object, worked out from every loan that was ever made. */
function userOf(name: string, names: string[], loans: Loan[]) {
  const lent = (lender: string, borrower: string) =>
    loans
      .filter((loan) => loan.lender === lender && loan.borrower === borrower)
      .reduce((total, { amount }) => total + amount, 0);
  const nets = names.map((other): [string, number] => [other, lent(name, other) - lent(other, name)]);
  return {
    name,
    owes: Object.fromEntries(nets.filter(([, net]) => net < 0).map(([other, net]) => [other, -net])),
    owed_by: Object.fromEntries(nets.filter(([, net]) => net > 0)),
    balance: nets.reduce((total, [, net]) => total + net, 0),
  };
}

const amounts = eachKind(
  between(1, 4, 1),
  between(1, 40, 1).map((quarters) => quarters / 4),
  between(1, 5000, 1),
);
const wish = fc.tuple(between(0, 59), between(0, 59), amounts);

/** Generated cases of rest-api. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    between(2, 6, 2),
    upTo(12, wish),
    wish,
    orders,
    inTurn('all', 'add', 'some', 'some', 'lend', 'lend', 'lend', 'settle'),
  )
  .map(([count, wishes, last, order, kind]): Draft => {
    const names = SORTED_NAMES.slice(1, count + 1);
    const loanOf = ([from, step, amount]: [number, number, number]): Loan => ({
      lender: names[from % count] ?? '',
      borrower: names[(from + 1 + (step % (count - 1))) % count] ?? '',
      amount,
    });
    const loans = wishes.map(loanOf);
    const listed = (chosen: string[], made = loans) => ({
      users: chosen.map((name) => userOf(name, names, made)),
    });
    if (kind === 'all')
      return { property: 'get', input: { database: listed(names), url: '/users' }, expected: listed(names) };
    const database = listed(reordered(names, order));
    if (kind === 'add')
      return {
        property: 'post',
        input: { database, url: '/add', payload: { user: 'Abe' } },
        expected: userOf('Abe', [], []),
      };
    if (kind === 'some') {
      const users = reordered(names, order)
        .reverse()
        .slice(0, 1 + (last[0] % count));
      return {
        property: 'get',
        input: { database, url: '/users', payload: { users } },
        expected: listed(users.toSorted()),
      };
    }
    const payload = loanOf(last);
    if (kind === 'settle')
      payload.amount = userOf(payload.lender, names, loans).owes[payload.borrower] ?? payload.amount;
    const expected = listed([payload.lender, payload.borrower].sort(), [...loans, payload]);
    return { property: 'post', input: { database, url: '/iou', payload }, expected };
  });
