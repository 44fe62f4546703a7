import { DIALECTS } from '../../domain/dialects.js';
import { figure, JOURNALS, type Scene, type Sheet } from './sheet.js';

const ELM = { currency: 'ELM' };
const NOK = { currency: 'NOK' };

/** Three shares for a total that three does not divide. */
function unevenTotal(sheet: Sheet, sign: bigint, tail: (total: string) => string): void {
  const total = figure(sheet.money.digits * 3n + 1n);
  sheet.transaction([
    sheet.gets(figure(3n * sign, 0), { ...ELM, tail: tail(sheet.amount(total)) }),
    sheet.gives(total.times(figure(sign, 0))),
  ]);
}

/** A purchase at a cost, and a sale of a part at a higher price, which balances at the cost. */
function soldAtGain(sheet: Sheet, details: (cost: string) => string): void {
  const { money: cost, units, income } = sheet;
  const lot = details(sheet.amount(cost));
  const held = units.plus(figure(1n, 0));
  const price = cost.plus(figure(150n));
  sheet.transaction([sheet.gets(held, { ...ELM, tail: lot }), sheet.gives(held.times(cost))]);
  sheet.transaction(
    [
      sheet.gets(units.negated(), { ...ELM, tail: `${lot} @ ${sheet.amount(price)}` }),
      sheet.gets(units.times(price)),
      sheet.gives(units.times(figure(150n)), { account: `${income}:Gains`, amount: '' }),
    ],
    sheet.head(1),
  );
}

/** Three shares that cost a thousandth less than `money` times three. */
function nearlyRound(sheet: Sheet) {
  const price = figure(sheet.money.digits * 1000n + 300n, 5).trimmed();
  const leg = sheet.gets(figure(3n, 0), { ...ELM, tail: ` @ ${sheet.amount(price, 'NOK')}` });
  const exact = price.times(leg.value);
  return { leg, exact, rounded: exact.withPlaces(2) };
}

/** `1,250` and the like, which each format reads in its own way. */
function loneComma(sheet: Sheet, places: number, directive?: string): void {
  if (sheet.spelling.directsNumbers) return;
  const currency = directive ? 'ISK' : 'JPY';
  if (directive) sheet.write(directive);
  const value = figure(sheet.units.digits * 1000n + 250n, places);
  sheet.transaction([
    sheet.gets(value, { currency, amount: `${sheet.units},250 ${currency}` }),
    sheet.gives(value, { currency, amount: '' }),
  ]);
}

export const AMOUNT_SCENES: Record<string, Scene> = {
  'uneven-total-price': {
    formats: DIALECTS,
    write: (sheet) => unevenTotal(sheet, 1n, (total) => ` @@ ${total}`),
  },
  'sale-at-total-price': {
    formats: DIALECTS,
    write: (sheet) => unevenTotal(sheet, -1n, (total) => ` @@ ${total}`),
  },
  'total-cost': {
    formats: ['beancount', 'ledger'],
    write(sheet) {
      const total = sheet.money.times(sheet.units);
      sheet.transaction([
        sheet.gets(sheet.units, { ...ELM, tail: ` {{${sheet.amount(total)}}}` }),
        sheet.gives(total),
      ]);
    },
  },
  'cost-and-price': {
    formats: ['beancount', 'ledger'],
    write: (sheet) => soldAtGain(sheet, (cost) => ` {${cost}}`),
  },
  'lot-details': {
    formats: ['beancount', 'ledger'],
    write: (sheet) =>
      soldAtGain(sheet, (cost) =>
        sheet.format === 'beancount' ? ` {${cost}, 2024-05-01, "gift"}` : ` {${cost}} [2024/05/01] (gift)`,
      ),
  },
  'inferred-price': {
    formats: JOURNALS,
    write: (sheet) =>
      sheet.transaction([sheet.gets(sheet.units, ELM), sheet.gives(sheet.money.times(sheet.units))]),
  },
  'rounded-cost': {
    formats: DIALECTS,
    write(sheet) {
      const { leg, rounded } = nearlyRound(sheet);
      sheet.transaction([leg, sheet.gives(rounded, NOK)]);
    },
  },
  // Beancount rounds an omitted amount to the places of the fee. The others do not.
  'rounded-omission': {
    formats: DIALECTS,
    write(sheet) {
      const { leg, exact, rounded } = nearlyRound(sheet);
      const fee = figure(125n);
      const paid = fee.plus(sheet.format === 'beancount' ? rounded : exact);
      sheet.transaction([leg, sheet.gets(fee, NOK), sheet.gives(paid, { ...NOK, amount: '' })]);
    },
  },
  'huge-number': {
    formats: DIALECTS,
    write: (sheet) => sheet.transaction(sheet.move({ value: sheet.money.plus(figure(10n ** 18n, 0)) })),
  },
  'tiny-number': {
    formats: DIALECTS,
    write: (sheet) =>
      sheet.transaction(sheet.move({ value: figure(sheet.units.digits, 8), currency: 'BTC' })),
  },
  'mixed-precision': {
    formats: DIALECTS,
    write(sheet) {
      const fine = figure(sheet.money.digits * 100n + 37n, 4);
      for (const value of [sheet.money, sheet.money, fine])
        sheet.transaction(sheet.move({ value, currency: 'XAG' }));
    },
  },
  'display-precision': {
    formats: JOURNALS,
    write(sheet) {
      sheet.write(`commodity XAU\n  format ${sheet.amount(figure(100000n), 'XAU')}`);
      sheet.transaction(sheet.move({ value: figure(sheet.money.digits * 100n + 37n, 4), currency: 'XAU' }));
    },
  },
  'lone-comma': { formats: DIALECTS, write: (sheet) => loneComma(sheet, sheet.format === 'hledger' ? 3 : 0) },
  'declared-groups': { formats: ['hledger'], write: (sheet) => loneComma(sheet, 0, 'commodity 1,000. ISK') },
  'space-groups': {
    formats: ['hledger'],
    write(sheet) {
      const value = figure(sheet.units.digits * 100000n + 25075n);
      const amount = sheet.amount(figure(25075n), 'CZK');
      sheet.transaction(sheet.move({ value, currency: 'CZK', amount: `${sheet.units} ${amount}` }));
    },
  },
  exponent: {
    formats: ['hledger'],
    write(sheet) {
      const value = figure(sheet.units.digits * 1000n, 0);
      sheet.transaction(sheet.move({ value, currency: 'HUF', amount: `${sheet.units}E3 HUF` }));
    },
  },
  expression: {
    formats: ['beancount', 'ledger'],
    write(sheet) {
      const { money, units, format } = sheet;
      const amount =
        format === 'ledger'
          ? `(${sheet.amount(money)} * ${units})`
          : sheet.spelling.written(`(${money} * ${units})`, 'USD');
      sheet.transaction(sheet.move({ value: money.times(units), amount }));
    },
  },
  'no-commodity': {
    formats: JOURNALS,
    write(sheet) {
      if (sheet.spelling.directsNumbers) return;
      sheet.transaction([
        sheet.gets(sheet.units, { currency: '', amount: String(sheet.units) }),
        sheet.gives(sheet.units, { currency: '', amount: '' }),
      ]);
    },
  },
  'omitted-first': {
    formats: DIALECTS,
    write: (sheet) =>
      sheet.transaction([
        sheet.gives(sheet.money.plus(sheet.money), { amount: '' }),
        sheet.gets(sheet.money),
        sheet.gets(sheet.money),
      ]),
  },
};
