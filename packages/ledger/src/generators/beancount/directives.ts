import type { Books, Step } from './books.js';
import type { Dice } from './dice.js';
import { BANKS } from './leg.js';
import { rate, written } from './numbers.js';
import { header, labelsText, stringText } from './text.js';

function someAccount(books: Books, dice: Dice): string {
  const account = dice.pick('account', BANKS);
  books.use(account);
  return account;
}

const labels = (dice: Dice): string => (dice.has('tags', 25) ? ` ${labelsText(dice)}` : '');

const CUSTOM_VALUES = ['"x"', '2024-02-29', 'TRUE', '5.00 USD', 'Assets:Elsewhere', '12 "y"'];

const WRITERS: Record<string, Step> = {
  note: (books, dice) => books.write(`note ${someAccount(books, dice)} ${stringText(dice)}${labels(dice)}`),
  event: (books, dice) => books.write(`event "place" ${stringText(dice)}`),
  query: (books) => books.write(`query "cash" "SELECT account WHERE account ~ 'Cash'"`),
  'price-directive'(books, dice) {
    for (const one of [dice, ...dice.some('again', 2)])
      books.write(`price ${one.pick('of', ['OAK', 'EUR'])} ${written(one, rate(one))} USD`);
  },
  commodity(books, dice) {
    const line = `commodity ${dice.pick('of', ['OAK', 'USD', 'EUR'])}`;
    if (!books.blocks.some(({ lines }) => lines[0] === line)) books.write(line);
  },
  custom(books, dice) {
    // Beancount 3.2.3 crashes if there is no value.
    const values = [dice, ...dice.some('values', 3)].map((one) => ` ${one.pick('value', CUSTOM_VALUES)}`);
    books.write(`custom "budget"${values.join('')}`);
  },
  document(books, dice) {
    const attachment = dice.pick('name', ['bill.txt', 'bills/a b.txt']);
    books.write(`document ${someAccount(books, dice)} "${attachment}"${labels(dice)}`, { attachment });
  },
  'no-postings': (books, dice) => books.write(header(dice)),
  'documents-option'(books, dice) {
    const option = 'option "documents" "papers"';
    if (books.options.lines.includes(option)) return;
    books.options.lines.push(option);
    const account = dice.pick('account', ['Assets:Safe', 'Assets:Safe:Box']);
    books.use(account).needsOpen = true;
    for (const name of [`${books.today}.bill.txt`, 'undated.txt'])
      books.files[`papers/${account.replaceAll(':', '/')}/${name}`] = 'x\n';
    books.added++;
  },
};

/** A directive that moves no money. */
export const directive: Step = (books, dice) => dice.variant('directive', 100, WRITERS)?.(books, dice);
