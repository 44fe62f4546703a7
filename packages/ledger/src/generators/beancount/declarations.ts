import { dayAfter } from '../model.js';
import type { Books, Usage } from './books.js';
import type { Dice } from './dice.js';

function currencyList(dice: Dice, { currencies }: Usage): string {
  if (!dice.has('currency-list', 20)) return '';
  const list = currencies.size === 0 || dice.chance('spare', 30) ? ['GBP', ...currencies] : [...currencies];
  return ` ${list.join(dice.pick('comma', [',', ', ']))}`;
}

function close(books: Books, dice: Dice, account: string, { last }: Usage): void {
  const date = dice.has('close-same-day', 60) ? last : dayAfter(last, 1);
  books.write(`close ${account}`, { date });
  if (dice.has('note-after-close', 15)) books.write(`note ${account} "x"`, { date: dayAfter(date, 1) });
}

/** Opens each account by the day of its first use, and closes some after their last. */
export function declare(books: Books): void {
  const early = dayAfter(books.start, -7);
  for (const [account, usage] of books.accounts) {
    if (usage.declared) continue;
    const dice = books.dice.at(account);
    books.writeWith(dice);
    const fund = books.funds.get(account);
    const method = fund?.named ? ` "${fund.method}"` : '';
    if (books.options.autoAccounts && !method && !usage.needsOpen && dice.chance('not opened', 70))
      books.added++;
    else {
      const date = dice.has('open-same-day', 25) ? usage.first : early;
      books.write(`open ${account}${currencyList(dice, usage)}${method}`, { date });
    }
    if (dice.has('close', 12)) close(books, dice, account, usage);
  }
}
