// Postings that reach an account in a roundabout way, and names that a careless renaming would make equal.
import { figure, JOURNALS, type Leg, type Scene, type Sheet } from './sheet.js';

const nickname = (sheet: Sheet): string => `my${sheet.word}`;

function alike(sheet: Sheet, first: Partial<Leg>, second: Partial<Leg>): void {
  sheet.transaction(sheet.move(first));
  sheet.transaction(sheet.move({ ...second, value: sheet.money.plus(figure(100n)) }));
}

export const ACCOUNT_SCENES: Record<string, Scene> = {
  virtual: {
    formats: JOURNALS,
    write(sheet) {
      const account = `${sheet.asset}:Budget`;
      sheet.transaction([...sheet.move(), sheet.gets(figure(700n), { account, name: `(${account})` })]);
    },
  },
  'balanced-virtual': {
    formats: JOURNALS,
    write(sheet) {
      const virtual = sheet
        .move({ value: figure(700n) })
        .map((leg) => ({ ...leg, account: `${leg.account}:Budget`, name: `[${leg.account}:Budget]` }));
      sheet.transaction([...sheet.move(), ...virtual]);
    },
  },
  alias: {
    formats: JOURNALS,
    write(sheet) {
      sheet.write(`alias ${nickname(sheet)}=${sheet.asset}`);
      sheet.transaction(sheet.move({ name: nickname(sheet) }));
    },
  },
  'parent-alias': {
    formats: JOURNALS,
    write(sheet) {
      sheet.write(`alias ${nickname(sheet)}=${sheet.asset}`);
      sheet.transaction(sheet.move({ account: `${sheet.asset}:Lid`, name: `${nickname(sheet)}:Lid` }));
    },
  },
  'regex-alias': {
    formats: ['hledger'],
    write(sheet) {
      sheet.write(`alias /^old:(${sheet.word})$/ = Assets:\\1`);
      sheet.transaction(sheet.move({ name: `Old:${sheet.word}` }));
    },
  },
  'account-alias': {
    formats: ['ledger'],
    write(sheet) {
      sheet.write(`account ${sheet.asset}\n  alias ${nickname(sheet)}`);
      sheet.transaction(sheet.move({ name: nickname(sheet) }));
    },
  },
  'apply-account': {
    formats: JOURNALS,
    write(sheet) {
      const { asset, money } = sheet;
      sheet.write(`apply account ${asset}`);
      sheet.transaction([
        sheet.gets(money, { account: `${asset}:Left`, name: 'Left' }),
        sheet.gives(money, { account: `${asset}:Right`, name: 'Right' }),
      ]);
      sheet.write('end apply account');
      sheet.transaction(sheet.move());
    },
  },
  bucket: {
    formats: ['ledger'],
    write(sheet) {
      const legs = sheet.move();
      sheet.write(`bucket ${sheet.income}`, sheet.text(legs.slice(0, 1)));
      sheet.legs.push(...legs);
    },
  },
  automated: {
    formats: ['ledger'],
    write(sheet) {
      const saved = sheet.move({ account: `Assets:Saved${sheet.word}` });
      const rule = sheet.text(
        saved.map((leg, index) => ({ ...leg, amount: index === 0 ? '1' : '-1' })),
        `= /^${sheet.asset}$/`,
      );
      sheet.write(rule);
      sheet.transaction(sheet.move());
      sheet.legs.push(...saved);
    },
  },
  'accounts-alike-but-for-punctuation': {
    formats: JOURNALS,
    write: (sheet) => alike(sheet, { account: `${sheet.asset} Two` }, { account: `${sheet.asset}-Two` }),
  },
  'accounts-alike-but-for-case': {
    formats: JOURNALS,
    write: (sheet) => alike(sheet, {}, { account: `Assets:${sheet.word.toLowerCase()}` }),
  },
  'commodities-alike': {
    formats: JOURNALS,
    write: (sheet) => alike(sheet, { currency: 'ASH' }, { currency: 'Ash' }),
  },
};
