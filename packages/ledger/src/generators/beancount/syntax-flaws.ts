// Text that cannot be read. Each would be valid but for one slip, so a reader that lets it pass reports nothing.
import type { Step } from './books.js';

export const DAY = '2200-01-01';

/** Each step writes one of the texts at the end of the main file, where Assets:Till and Equity:Till are open. */
export function oneOf(texts: string[], wrap = (text: string): string => text): Step[] {
  return texts.map((text) => (books) => {
    for (const account of ['Assets:Till', 'Equity:Till']) {
      books.use(account).declared = true;
      books.write(`open ${account}`);
    }
    books.trailer.push(wrap(text));
  });
}

export const dated = (...texts: string[]): Step[] => oneOf(texts, (text) => `${DAY} ${text}`);
export const amount = (...texts: string[]): Step[] =>
  oneOf(texts, (text) => `${DAY} * "x"\n  Assets:Till  ${text}\n  Equity:Till`);
export const header = (...texts: string[]): Step[] =>
  oneOf(texts, (text) => `${DAY} ${text}\n  Assets:Till  1 USD\n  Equity:Till`);

function including(files: Record<string, string>, ...paths: string[]): Step {
  return (books) => {
    Object.assign(books.files, files);
    books.trailer.push(...paths.map((path) => `include "${path}"`));
  };
}

const NO_DAYS = [
  '2201-02-29',
  '2200-02-29',
  '2204-02-30',
  '2200-04-31',
  '2200-13-01',
  '2200-00-10',
  '2200-01-00',
];

const FORMS: Record<string, Step | Step[]> = {
  'no-such-day': oneOf(NO_DAYS, (date) => `${date} event "a" "b"`),
  'no-such-inner-day': oneOf(
    NO_DAYS.slice(1, 4),
    (date) => `${DAY} * "x"\n  Assets:Till  1 OAK {5 USD, ${date}}\n  Equity:Till`,
  ),
  'bad-date': oneOf(['01-01-2200', '2200.01.01', '2200-01', '22000101'], (date) => `${date} event "a" "b"`),
  'bad-root': dated(
    'open Asset:Box',
    'open assets:Box',
    'open AssetsX:Box',
    'open Assets',
    'open Wallet:Box',
  ),
  'bad-account': dated(
    'open Assets:box',
    'open Assets::Box',
    'open Assets:Box:',
    'open Assets:B_x',
    'open Assets:-B',
    'open Assets:Box:lid',
  ),
  'old-root': oneOf(
    ['Liabilities', 'Income', 'Expenses'],
    (root) => `option "name_${root.toLowerCase()}" "Other"\n${DAY} open ${root}:Box`,
  ),
  'bad-currency': amount('1 usd', '1 USD-', '1 1USD', '1 Usd', '$1', 'USD 1'),
  'bad-number': amount('.5 USD', '1.2.3 USD', '1e3 USD', '1_000 USD', '1 000 USD', '1.000,5 USD'),
  'bad-expression': amount('(1 + 2 USD', '1 + USD', '1 + 2) USD', '2 * * 3 USD', '() USD'),
  'bad-cost': amount(
    '1 OAK {5 USD',
    '1 OAK {{5 USD}',
    '1 OAK {5 USD}}',
    '1 OAK {5 USD 2020-01-01}',
    '1 OAK @ 5 USD {5 USD}',
  ),
  'empty-cost-part': amount('1 OAK {5 USD,}', '1 OAK {5 USD, , }', '1 OAK {5 USD,, "a"}'),
  'slash-in-cost': amount('1 OAK {5 USD / 2020-01-01}', '1 OAK {5 USD / "a"}'),
  'bad-tolerance': dated(
    'balance Assets:Till 0.00 ~ 0.1 0.2 USD',
    'balance Assets:Till 0.00 USD ~ 0.1 EUR',
    'balance Assets:Till 0.00 ~ USD',
  ),
  'bad-price': amount('1 OAK @ 5 USD @ 5 USD', '1 OAK @@@ 5 USD', '1 USD USD', '1 USD "x"'),
  'bad-header': header('* "a" "b" "c"', '"x"', '* x', "* 'x'", '* #tag "x"', '* "x" ^', '* "x" #a$b'),
  'unclosed-string': dated('event "a" "b', 'event "a" "b\\"', 'note Assets:Till "x'),
  'bad-metadata': header(
    '* "x"\n  Key: 1',
    '* "x"\n  key 1',
    '* "x"\n  key: a b',
    '* "x"\n  1key: 1',
    '* "x"\n  key: "a" "b"',
  ),
  unindented: dated('* "x"\nAssets:Till  0 USD', 'event "a" "b"\nkey: 1'),
  'stray-posting': dated('event "a" "b"\n  Assets:Till  0 USD'),
  'unknown-directive': dated('opened Assets:Box', 'OPEN Assets:Box', 'check Assets:Till 0 USD'),
  'missing-part': dated(
    'balance Assets:Till 0',
    'balance Assets:Till',
    'price OAK 5',
    'note Assets:Till',
    'event "a"',
    'query "a"',
    'commodity',
    'close',
    'custom',
  ),
  'extra-part': dated(
    'close Assets:Till USD',
    'open Assets:Box #tag',
    'balance Assets:Till 0 USD #tag',
    'price OAK 5 USD ^link',
    'open Assets:Box USD EUR',
    'open Assets:Box USD,',
    'close Assets:Till #tag',
    'commodity ZZZ #tag',
    'event "a" "b" #tag',
  ),
  'unknown-method': oneOf([
    `${DAY} open Assets:Box "fifo"`,
    `${DAY} open Assets:Box USD "FILO"`,
    'option "booking_method" "FILO"',
    'option "booking_method" "fifo"',
  ]),
  'bad-option': oneOf([
    'option "titel" "x"',
    'option "title"',
    'option "inferred_tolerance_default" "0.01"',
    'option "tolerance_multiplier" "x"',
    'option "plugin_processing_mode" "x"',
    'option "name_income" "income"',
    'option "name_income" "In:Come"',
    'option "account_previous_balances" "Start:low"',
    'option "filename" "x"',
  ]),
  'never-popped': oneOf([
    'pushtag #a',
    'pushmeta key: "x"',
    'pushtag #a\npushtag #a\npoptag #a',
    'pushmeta key: "x"\npushmeta key: "y"\npopmeta key:',
  ]),
  'never-pushed': oneOf([
    'poptag #a',
    'popmeta key:',
    'pushtag #a\npoptag #a\npoptag #a',
    'pushmeta key: "x"\npopmeta key:\npopmeta key:',
  ]),
  'popped-in-include': including(
    { 'x/a.bean': 'pushtag #a\n', 'x/b.bean': 'poptag #a\n' },
    'x/a.bean',
    'x/b.bean',
  ),
  'missing-include': oneOf(['include "lost.bean"', 'include "lost/*.bean"']),
  'include-cycle': including(
    { 'x/a.bean': 'include "b.bean"\n', 'x/b.bean': 'include "../x/a.bean"\n' },
    'x/a.bean',
  ),
  'error-in-include': including({ 'x/a.bean': '', 'x/b.bean': `${DAY} event "a"\n` }, 'x/a.bean', 'x/b.bean'),
};

/** Each form of a mistake is as likely as any other. */
export function flawsOf(mistakes: Record<string, Step | Step[]>): [name: string, step: Step][] {
  return Object.entries(mistakes).flatMap(([name, forms]) =>
    [forms].flat().map((step): [name: string, step: Step] => [name, step]),
  );
}

export const SYNTAX_FLAWS = flawsOf(FORMS);
