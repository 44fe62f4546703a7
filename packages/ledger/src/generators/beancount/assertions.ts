import { Decimal } from '../../reference/decimal.js';
import { type Books, isWithin } from './books.js';
import type { Dice } from './dice.js';
import { BANKS, CURRENCIES } from './leg.js';
import { decimal, lastDigit, money, signed, written } from './numbers.js';

export const SOURCES = ['Equity:Opening', 'Equity:Opening:Old'];

const toleranceAt = (books: Books, places: number): Decimal =>
  places > 0 ? new Decimal(2n, places).times(books.options.multiplier) : Decimal.ZERO;

/** A number that is as far from what is held as its tolerance allows, or one last digit further. */
function nearTheLimit(books: Books, dice: Dice, held: Decimal, past: boolean): string {
  const explicit = dice.has('explicit-tolerance', 35)
    ? decimal(dice.pick('tolerance', ['0.05', '0', '0.001', '5', '0.00']))
    : undefined;
  const fewer = dice.has('coarse-assertion', 30) ? 1 + dice.below('fewer places', 2) : 0;
  const places = Math.max(0, held.places - fewer);
  const tolerance = explicit ?? toleranceAt(books, places);
  const sign = dice.chance('low', 50) ? -1 : 1;
  const limit = held.plus(signed(tolerance, sign));
  const step = signed(lastDigit(places), sign);
  let number = limit.withPlaces(places);
  if (number.compare(limit) * sign > 0) number = number.minus(step);
  if (past) number = number.plus(step);
  const holds = number.minus(held).abs().compare(tolerance) <= 0;
  return written(dice, holds || past ? number : held) + (explicit ? ` ~ ${explicit}` : '');
}

/** Whether the account has a pad that no assertion in this currency has followed yet. */
function hasOpenPad({ pads, assertions, today }: Books, account: string, currency: string): boolean {
  const date = pads.get(account)?.date;
  if (!date || date === today) return false;
  return ![...assertions].some((key) => key.endsWith(` ${account} ${currency}`) && key.slice(0, 10) > date);
}

/** Asserts a balance, truly unless it is `past` its tolerance. */
export function assert(books: Books, dice: Dice, account: string, currency: string, past = false): void {
  const key = `${books.today} ${account} ${currency}`;
  if (books.assertions.has(key)) return;
  const mayBePadded = hasOpenPad(books, account, currency);
  books.assertions.add(key);
  dice.traits.add('balance');
  books.use(account, currency);
  const pad = books.pads.get(account);
  const isPadded = pad && pad.date < books.today && pad.due.delete(currency);
  if ([...books.accounts.keys()].some((other) => other !== account && isWithin(other, account)))
    dice.traits.add('subaccounts');
  if (books.blocks.some(({ date, ordered }) => ordered && date === books.today))
    dice.traits.add('balance-same-day');
  const held = books.opening(account, currency);
  const isOff = past || (!isPadded && dice.has('assertion-at-tolerance', 40));
  if (isOff && !past && mayBePadded) dice.traits.add('pad-within-tolerance');
  const line = `balance ${account}  ${isOff ? nearTheLimit(books, dice, held, past) : written(dice, held)} ${currency}`;
  books.write(line);
  if (!past && dice.has('repeated-assertion', 6)) books.write(line);
}

/** An account and a currency to assert. In Beancount a child's assertion would draw on its parent's pad. */
export function assertable(books: Books, dice: Dice): [account: string, currency: string] {
  const undeclared = [...books.accounts].filter(([, { declared }]) => !declared).map(([name]) => name);
  const accounts = [...new Set([...undeclared, 'Assets:Bank'])].filter(
    (account) => ![...books.pads.keys()].some((padded) => padded !== account && isWithin(account, padded)),
  );
  const account = dice.pick('account', accounts);
  const used = [...books.accounts].filter(([name]) => isWithin(name, account));
  const currencies = used.flatMap(([, usage]) => [...usage.currencies]);
  return [account, dice.pick('currency', [...currencies, 'USD'])];
}

/** Writes the assertions that an account's pad still waits for. */
export function assertPadded(books: Books, dice: Dice, account: string): void {
  const pad = books.pads.get(account);
  if (!pad?.due.size) return;
  if (pad.date === books.today) books.wait(1);
  for (const currency of [...pad.due]) assert(books, dice.at(currency), account, currency);
}

/** An account that may be padded. In Beancount one pad does not see what another adds to a child. */
export function paddable(books: Books, dice: Dice): string {
  const padded = [...books.pads.keys()];
  const isFree = (account: string): boolean =>
    padded.every((other) => other === account || !(isWithin(account, other) || isWithin(other, account)));
  return dice.pick('padded', BANKS.filter(isFree));
}

/** Pads an account in one currency or two. The assertions come with a later step. */
export function pad(books: Books, dice: Dice, account = paddable(books, dice)): void {
  dice.traits.add('pad');
  if (books.pads.has(account)) dice.traits.add('second-pad');
  assertPadded(books, dice.at('earlier'), account);
  const source = dice.pick('source', SOURCES);
  const due = new Set([dice.pick('currency', CURRENCIES)]);
  if (dice.has('pad-currencies', 30)) due.add('CHF');
  for (const currency of due) {
    const drawn = money(dice.at(currency), currency);
    const least = toleranceAt(books, drawn.places).withPlaces(drawn.places).plus(lastDigit(drawn.places));
    const size = dice.has('smallest-pad', 20) || drawn.compare(least) < 0 ? least : drawn;
    const gap = signed(size, dice.has('negative', 30) ? -1 : 1);
    books.post(account, gap, currency);
    books.post(source, gap.negated(), currency);
  }
  books.added += due.size;
  books.pads.set(account, { date: books.today, due });
  books.write(`pad ${account} ${source}`, { ordered: true });
}
