import { Amount } from '../../amount.js';
import { CalendarDate } from '../../dates.js';
import { Decimal } from '../../decimal.js';
import { checkLimit } from '../../limits.js';
import type { Beancount, Entry, Meta } from '../entries.js';
import { Inventory, Position, weightOf } from '../inventory.js';
import { type Cell, isTrue, toDecimal } from './cells.js';
import { addDays, daysOf, exact, OPERATORS, type Overload, search } from './operators.js';
import { Prices } from './prices.js';
import { metaOf } from './tables.js';

/** Functions of beanquery that are not implemented here. */
export const MISSING_FUNCTIONS = [
  'repr',
  'parse_date',
  'date_trunc',
  'date_part',
  'interval',
  'date_bin',
  'subst',
];

const WEEKDAYS = ['Thu', 'Fri', 'Sat', 'Sun', 'Mon', 'Tue', 'Wed'];

const part = ({ iso }: CalendarDate, index: number): number => Number(iso.split('-')[index]);
const mapped = (inventory: Inventory, change: (position: Position) => Position | Amount): Inventory =>
  Inventory.of(
    inventory.positions
      .map(change)
      .map((result) => (result instanceof Amount ? new Position(result) : result)),
  );

/** A function from a position to an amount, and its form for each position of an inventory. */
function reducing<Args extends unknown[]>(
  more: string,
  reduce: (position: Position, ...args: Args) => Amount,
): Overload[] {
  return [
    [`position ${more} -> amount`, reduce as Overload[1]],
    [
      `inventory ${more} -> inventory`,
      (inventory, ...args) => mapped(inventory, (position) => reduce(position, ...(args as Args))),
    ],
  ];
}

/** A function on numbers, and its forms for all that hold one. */
function onNumbers<Args extends unknown[]>(
  more: string,
  change: (number: Decimal, ...args: Args) => Decimal,
): Overload[] {
  const amount = ({ number, currency }: Amount, ...args: Args): Amount =>
    new Amount(change(number, ...args), currency);
  const position = ({ units, cost }: Position, ...args: Args): Position =>
    new Position(amount(units, ...args), cost);
  return [
    [`decimal ${more} -> decimal`, change as Overload[1]],
    [`amount ${more} -> amount`, amount as Overload[1]],
    [`position ${more} -> position`, position as Overload[1]],
    [
      `inventory ${more} -> inventory`,
      (inventory, ...args) => mapped(inventory, (held) => position(held, ...(args as Args))),
    ],
  ];
}

function shortened(text: string, width: number): string {
  const words = text.split(/\s+/).filter(Boolean);
  if (words.join(' ').length <= width) return words.join(' ');
  words.splice(Math.max(0, width));
  while (words.length > 0 && `${words.join(' ')} [...]`.length > width) words.pop();
  return [...words, '[...]'].join(' ');
}

function roundedTo(number: Decimal, places: number): Decimal {
  checkLimit('digits', Math.abs(places));
  return number.withPlaces(places);
}

const cast = (value: Cell): Decimal | undefined =>
  Decimal.parse(String(typeof value === 'boolean' ? Number(value) : value).trim());

const PLAIN: Record<string, Overload[]> = {
  ...OPERATORS,
  neg: [['int -> int', (number) => -number], ...onNumbers('', (number) => number.negated())],
  abs: onNumbers('', (number) => number.abs()),
  round: [
    ['decimal int? -> decimal', (number, places = 0) => roundedTo(number, places)],
    ['int int? -> int', (number, places = 0) => Number(roundedTo(toDecimal(number), Math.min(places, 0)))],
  ],
  safediv: [
    [
      'decimal number -> decimal',
      (a, b) => (toDecimal(b).sign === 0 ? Decimal.ZERO : a.dividedBy(toDecimal(b))),
    ],
  ],
  bool: [['any -> bool', isTrue]],
  str: [
    ['any -> str', (value) => (typeof value === 'boolean' ? String(value).toUpperCase() : String(value))],
  ],
  decimal: [['any -> decimal', cast]],
  int: [['any -> int', (value) => exact(cast(value) && Math.trunc(Number(cast(value))))]],
  date: [
    [
      'int int int -> date',
      (...parts) =>
        asDate(parts.map((number, index) => String(number).padStart(index ? 2 : 4, '0')).join('-')),
    ],
    ['any -> date', (value) => asDate(String(value))],
  ],
  length: [
    ['str -> int', (text) => [...text].length],
    ['set -> int', (items) => items.length],
  ],
  upper: [['str -> str', (text) => text.toUpperCase()]],
  lower: [['str -> str', (text) => text.toLowerCase()]],
  maxwidth: [['str int -> str', shortened]],
  substr: [['str int int -> str', (text, start, end) => [...text].slice(start, end).join('')]],
  splitcomp: [['str str int -> str', (text, separator, index) => text.split(separator).at(index)]],
  grep: [['str str -> str', (pattern, text) => search(pattern, text)?.[0]]],
  grepn: [['str str int -> str', (pattern, text, group) => search(pattern, text)?.[group]]],
  findfirst: [
    ['str set -> str', (pattern, items: string[]) => items.find((item) => search(`^(?:${pattern})`, item))],
  ],
  joinstr: [['set -> str', (items) => items.join(',')]],
  getitem: [['dict str any? -> any', (meta: Meta, key, fallback) => meta.get(key) ?? fallback]],
  year: [['date -> int', (date) => part(date, 0)]],
  month: [['date -> int', (date) => part(date, 1)]],
  day: [['date -> int', (date) => part(date, 2)]],
  yearmonth: [['date -> date', ({ iso }) => new CalendarDate(`${iso.slice(0, 8)}01`)]],
  quarter: [['date -> str', (date) => `${date.iso.slice(0, 4)}-Q${Math.ceil(part(date, 1) / 3)}`]],
  weekday: [['date -> str', (date) => WEEKDAYS.at(daysOf(date) % 7)]],
  today: [['-> date', () => new CalendarDate(new Date().toLocaleDateString('sv'))]],
  date_diff: [['date date -> int', (a, b) => daysOf(a) - daysOf(b)]],
  date_add: [['date int -> date', addDays]],
  root: [['str int? -> str', (account, count = 1) => account.split(':').slice(0, count).join(':')]],
  parent: [['str -> str', (account) => (account ? account.split(':').slice(0, -1).join(':') : null)]],
  leaf: [['str -> str', (account) => (account ? account.split(':').at(-1) : null)]],
  units: reducing('', ({ units }) => units),
  cost: reducing('', weightOf),
  number: [['amount -> decimal', ({ number }) => number]],
  currency: [['amount -> str', ({ currency }) => currency]],
  commodity: [['amount -> str', ({ currency }) => currency]],
  empty: [['inventory -> bool', (inventory) => !isTrue(inventory)]],
  only: [
    [
      'str inventory -> amount',
      (currency, { positions }: Inventory) =>
        new Amount(
          positions.reduce(
            (sum, { units }) => (units.currency === currency ? sum.plus(units.number) : sum),
            Decimal.ZERO,
          ),
          currency,
        ),
    ],
  ],
  filter_currency: [
    [
      'position str -> position',
      (position, currency) => (position.units.currency === currency ? position : null),
    ],
    [
      'inventory str -> inventory',
      ({ positions }: Inventory, currency) =>
        Inventory.of(positions.filter(({ units }) => units.currency === currency)),
    ],
  ],
};

function asDate(text: string): CalendarDate | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  const date = new CalendarDate(text);
  const exists = text >= '0001' && !Number.isNaN(daysOf(date)) && addDays(date, 0).iso === text;
  return exists ? date : undefined;
}

/** Every function, with those that look things up in the ledger. */
export function functionsFor({ entries, options }: Beancount): Record<string, Overload[]> {
  const prices = new Prices(entries);
  const declared = new Map<string, Entry>();
  for (const entry of entries.toReversed()) {
    if (entry.type === 'open' || entry.type === 'close')
      declared.set(`${entry.type} ${entry.account}`, entry);
    else if (entry.type === 'commodity') declared.set(`commodity ${entry.currency}`, entry);
  }
  const dateOf = (type: string): Overload[] => [
    ['str -> date', (name) => asDate(declared.get(`${type} ${name}`)?.date ?? '')],
  ];
  const metaIn = (type: string): Overload[] => {
    const meta = (name: string): Meta | undefined => {
      const entry = declared.get(`${type} ${name}`);
      return entry && metaOf(entry, entry);
    };
    return [
      ['str -> dict', meta],
      ['str str -> any', (name, key) => meta(name)?.get(key)],
    ];
  };
  const rootIndex = (account: string): number => options.roots.indexOf(account.split(':', 1)[0] ?? '');
  const convert = (position: Position, currency: string, date?: CalendarDate): Amount =>
    prices.convert(position, currency, date?.iso);
  return {
    ...PLAIN,
    open_date: dateOf('open'),
    close_date: dateOf('close'),
    open_meta: metaIn('open'),
    commodity_meta: metaIn('commodity'),
    currency_meta: metaIn('commodity'),
    account_sortkey: [['str -> str', (account) => `${rootIndex(account)}-${account}`]],
    possign: onNumbers('str', (number, account: string) =>
      [0, 4].includes(rootIndex(account)) ? number : number.negated(),
    ),
    getprice: [
      [
        'str str date? -> decimal',
        (base, quote, date) => prices.rate(base.toUpperCase(), quote.toUpperCase(), date?.iso),
      ],
    ],
    convert: [
      [
        'amount str date? -> amount',
        (amount, currency, date) => convert(new Position(amount), currency, date),
      ],
      ...reducing('str date?', convert),
    ],
    value: reducing('date?', ({ units, cost }, date?: CalendarDate) =>
      cost ? convert(new Position(units), cost.currency, date) : units,
    ),
  };
}
