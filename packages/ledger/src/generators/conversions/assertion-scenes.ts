// A converter may drop an assertion. If it keeps one, it must still hold under the target's rules.
import { DIALECTS } from '../../domain/dialects.js';
import type { Decimal } from '../../reference/decimal.js';
import { figure, JOURNALS, type Scene, type Sheet } from './sheet.js';

const twice = ({ money }: Sheet): Decimal => money.plus(money);

function balance(sheet: Sheet, day: number, value: Decimal, currency?: string): void {
  sheet.write(`${sheet.date(day)} balance ${sheet.asset} ${sheet.amount(value, currency)}`);
}

/** Moves money to the asset, and asserts what it then holds. */
function asserting(sheet: Sheet, day: number, value: Decimal, operator = '='): void {
  sheet.transaction(sheet.move({ tail: ` ${operator} ${sheet.amount(value)}` }), sheet.head(day));
}

const toChild = (sheet: Sheet): void => sheet.transaction(sheet.move({ account: `${sheet.asset}:Lid` }));

export const ASSERTION_SCENES: Record<string, Scene> = {
  'assertion-within-day': {
    formats: DIALECTS,
    write(sheet) {
      if (sheet.format !== 'beancount') {
        asserting(sheet, 0, sheet.money);
        sheet.transaction(sheet.move());
        return;
      }
      sheet.transaction(sheet.move());
      sheet.transaction(sheet.move(), sheet.head(1));
      balance(sheet, 1, sheet.money);
    },
  },
  'assertion-on-parent': {
    formats: DIALECTS,
    write(sheet) {
      toChild(sheet);
      if (sheet.format !== 'beancount') return asserting(sheet, 1, sheet.money);
      sheet.transaction(sheet.move());
      balance(sheet, 1, twice(sheet));
    },
  },
  // Ledger goes by the order of the file, and hledger by the dates.
  'backdated-assertion': {
    formats: JOURNALS,
    write(sheet) {
      sheet.transaction(sheet.move(), sheet.head(5));
      asserting(sheet, 0, sheet.format === 'ledger' ? twice(sheet) : sheet.money);
    },
  },
  'backdated-assignment': {
    formats: JOURNALS,
    write(sheet) {
      sheet.transaction(sheet.move(), sheet.head(5));
      const goal = twice(sheet);
      const value = sheet.format === 'ledger' ? sheet.money : goal;
      sheet.transaction([
        sheet.gets(value, { amount: `= ${sheet.amount(goal)}` }),
        sheet.gives(value, { amount: '' }),
      ]);
    },
  },
  'sole-assertion': { formats: ['hledger'], write: (sheet) => asserting(sheet, 0, sheet.money, '==') },
  'inclusive-assertion': {
    formats: ['hledger'],
    write(sheet) {
      toChild(sheet);
      asserting(sheet, 1, twice(sheet), '=*');
    },
  },
  'assertion-within-tolerance': {
    formats: ['beancount'],
    write(sheet) {
      sheet.transaction(sheet.move({ value: sheet.money.plus(figure(4n, 3)), currency: 'SEK' }));
      balance(sheet, 1, sheet.money, 'SEK');
    },
  },
  'assertion-on-lots': {
    formats: ['beancount'],
    write(sheet) {
      const { money, units } = sheet;
      sheet.transaction([
        sheet.gets(units, { currency: 'ELM', tail: ` {${sheet.amount(money)}}` }),
        sheet.gives(units.times(money)),
      ]);
      balance(sheet, 1, units, 'ELM');
    },
  },
  'pad-before-entries': {
    formats: ['beancount'],
    write(sheet) {
      const padded = figure(500n);
      sheet.write(`${sheet.date()} pad ${sheet.asset} ${sheet.income}`);
      sheet.legs.push(...sheet.move({ value: padded }));
      sheet.transaction(sheet.move(), sheet.head(1));
      balance(sheet, 2, sheet.money.plus(padded));
    },
  },
  'pad-two-currencies': {
    formats: ['beancount'],
    write(sheet) {
      const value = sheet.money.plus(figure(100n));
      sheet.write(`${sheet.date()} pad ${sheet.asset} ${sheet.income}`);
      for (const currency of ['USD', 'EUR']) {
        sheet.legs.push(...sheet.move({ value, currency }));
        balance(sheet, 1, value, currency);
      }
    },
  },
};
