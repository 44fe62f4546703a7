import { ExerciseError, type Solution } from '../solution.js';

type Debts = Record<string, number>;
type User = { name: string; owes: Debts; owed_by: Debts; balance: number };
type Database = { users: User[] };
type Loan = { lender: string; borrower: string; amount: number };

const byName = (a: User, b: User): number => a.name.localeCompare(b.name, 'en');

/** The user after lending an amount, which is negative for borrowing. Debts in both directions cancel out. */
function afterLending({ users }: Database, name: string, other: string, amount: number): User {
  const user = users.find((one) => one.name === name);
  if (!user) throw new ExerciseError(`there is no user ${name}`);
  const { [other]: debt = 0, ...owes } = user.owes;
  const { [other]: credit = 0, ...owedBy } = user.owed_by;
  const net = credit - debt + amount;
  if (net > 0) owedBy[other] = net;
  if (net < 0) owes[other] = -net;
  return { name, owes, owed_by: owedBy, balance: user.balance + amount };
}

/** The reference solution to rest-api. */
export const solution = {
  get: ({ database, payload }: { database: Database; payload?: { users: string[] } }) => ({
    users: database.users.filter(({ name }) => payload?.users.includes(name) ?? true).sort(byName),
  }),
  post({ database, payload }: { database: Database; payload: { user: string } | Loan }) {
    if ('user' in payload) return { name: payload.user, owes: {}, owed_by: {}, balance: 0 };
    const { lender, borrower, amount } = payload;
    const users = [
      afterLending(database, lender, borrower, amount),
      afterLending(database, borrower, lender, -amount),
    ];
    return { users: users.sort(byName) };
  },
} satisfies Solution;
