import { dayAfter } from '../model.js';
import type { Books, Usage } from './books.js';
import type { Dice } from './dice.js';
import { plain } from './leg.js';
import { decimal } from './numbers.js';
import { record } from './transaction.js';

const CLOSING = 'Equity:Closing';

function currencyList(dice: Dice, { currencies }: Usage): string {
  if (!dice.has('currency-list', 20)) return '';
  const list = currencies.size === 0 || dice.chance('spare', 30) ? ['GBP', ...currencies] : [...currencies];
  return ` ${list.join(dice.pick('comma', [',', ', ']))}`;
}

/** Empties the account first, since the standards leave open whether one that holds something may be closed. */
function close(books: Books, dice: Dice, account: string, usage: Usage): void {
  const rest = Object.entries(books.balances()[account] ?? {}).flatMap(([currency, number]) => [
    plain(dice, account, decimal(number).negated(), currency),
    plain(dice, CLOSING, decimal(number), currency),
  ]);
  if (rest.length > 0) record(books, dice, rest);
  const date = dice.has('close-same-day', 60) ? usage.last : dayAfter(usage.last, 1);
  books.write(`close ${account}`, { date });
  if (dice.has('note-after-close', 15)) books.write(`note ${account} "x"`, { date: dayAfter(date, 1) });
}

function open(books: Books, dice: Dice, account: string, usage: Usage): void {
  const fund = books.funds.get(account);
  const method = fund?.named ? ` "${fund.method}"` : '';
  if (books.options.autoAccounts && !method && !usage.needsOpen && dice.chance('not opened', 70))
    books.added++;
  else {
    const date = dice.has('open-same-day', 25) ? usage.first : dayAfter(books.start, -7);
    books.write(`open ${account}${currencyList(dice, usage)}${method}`, { date });
  }
}

/** Opens each account by the day of its first use, and closes some after their last. */
export function declare(books: Books): void {
  // The account that others are emptied into joins the list as its last.
  for (const [account, usage] of books.accounts) {
    if (usage.declared) continue;
    const dice = books.dice.at(account);
    books.writeWith(dice);
    open(books, dice, account, usage);
    const mayClose = account !== CLOSING && !books.funds.get(account)?.lots.length;
    if (mayClose && dice.has('close', 10)) close(books, dice, account, usage);
  }
}
