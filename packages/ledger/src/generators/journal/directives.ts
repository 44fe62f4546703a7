import { automation } from './automation.js';
import { type DirectiveKind, pick } from './draft.js';
import type { Journal } from './model.js';
import type { Commodity } from './names.js';
import { symbolOf } from './print-amount.js';
import { accountOf, type Scope } from './scope.js';

/** A directive's text, and what it changes. */
export interface Effect {
  text: string;
  traits?: string[];
  scope?: Partial<Scope>;
  lasting?: Partial<Scope['lasting']>;
}

/** Gives nothing where the directive does not fit. */
type Directive = (choice: number, scope: Scope, journal: Journal) => Effect | undefined;

/** Those that open or close a file or block. */
export type Structure = Extract<
  DirectiveKind,
  'end' | 'end-file' | 'year' | `include${string}` | `apply${string}`
>;

/** Some lead to the name of another, and some only look as if they applied. */
const ALIASES = [
  ['Assets:Bank', 'Savings'],
  ['Bank', 'Assets:Bank'],
  ['Assets', 'Own:Things'],
  ['Assets:Bank', 'Expenses:Food'],
  ['Expenses:Food', 'Assets:Bank:Jar'],
  ['Bank', 'Big Bank:Ü'],
  ['Assets:Ban', 'Wrong'],
] as const;

/** The pattern, hledger's replacement, and the same in JavaScript. */
const REGEX_ALIASES = [
  ['Bank', 'Fund', 'Fund'],
  ['^assets', 'Own', 'Own'],
  ['bank$', 'Bank:Jar', 'Bank:Jar'],
  ['^(Assets):([^:]+)', '\\2:\\1', '$2:$1'],
  ['jar|food', 'Pot', 'Pot'],
  [':Jar', '', ''],
  ['(Ban)k', '\\1d$1', '$1d$$1'],
] as const;

const PERIODS = [
  'monthly',
  'every 2 weeks',
  'yearly from 2024-01-01',
  'monthly from 2024-01-01 to 2024-06-01',
];

export const HIDDEN = '2024-01-01 Hidden\n  Assets:Bank  9 USD\n  Expenses:Food';

function sampleOf(commodity: Commodity, choice: number): string {
  const number = pick(['1000.00', '1,000.00'], choice >> 2).replace(/[.,]/g, (mark) => {
    if (commodity.mark === '.') return mark;
    return mark === '.' ? ',' : '.';
  });
  return commodity.leads ? symbolOf(commodity) + number : `${number} ${symbolOf(commodity)}`;
}

/** A sample amount declares its commodity's decimal mark, and a precision of two places. */
function declaring(
  write: (sample: string, commodity: Commodity, choice: number, journal: Journal) => Effect,
): Directive {
  return (choice, scope, journal) => {
    const commodity = pick(journal.commodities, choice);
    if (scope.decimalMark && scope.decimalMark !== commodity.mark) return undefined;
    if (scope.defaultCommodity && scope.defaultCommodity.mark !== commodity.mark) return undefined;
    journal.declared.add(commodity);
    return write(sampleOf(commodity, choice), commodity, choice, journal);
  };
}

const commodityDirective: Directive = (choice, scope, journal) =>
  declaring((sample, commodity) => ({
    text:
      journal.isLedger || choice % 2
        ? `commodity ${symbolOf(commodity)}\n  format ${sample}`
        : `commodity ${sample}`,
    scope: { declared: [...scope.declared, commodity] },
    lasting: { everDeclared: [...scope.lasting.everDeclared, commodity] },
  }))(choice, scope, journal);

const alias: Directive = (choice, scope, { isLedger }) => {
  const [from, to] = pick(ALIASES, choice);
  const text = `alias ${from}${pick(['=', ' = '], choice)}${to}`;
  if (!isLedger) {
    const rewrite = (account: string): string =>
      `${account}:`.startsWith(`${from}:`) ? to + account.slice(from.length) : account;
    return { text, scope: { rewrites: [rewrite, ...scope.rewrites] } };
  }
  return {
    text,
    lasting: { aliases: { ...scope.lasting.aliases, [from]: [...scope.parents, to].join(':') } },
  };
};

export const DIRECTIVES: Record<Exclude<DirectiveKind, Structure>, Directive> = {
  alias,
  'regex-alias'(choice, { rewrites }) {
    const [pattern, replacement, ours] = pick(REGEX_ALIASES, choice);
    const rewrite = (account: string): string => account.replace(new RegExp(pattern, 'gi'), ours);
    return { text: `alias /${pattern}/ = ${replacement}`, scope: { rewrites: [rewrite, ...rewrites] } };
  },
  'end-aliases': () => ({ text: 'end aliases', scope: { rewrites: [] } }),
  'account-alias'(choice, scope) {
    const from = pick(['Bank', 'Assets', 'Expenses:Food'], choice);
    const aliases = { ...scope.lasting.aliases, [from]: accountOf('Own:Purse', scope, 'ledger') };
    return { text: `account Own:Purse\n  note Loose change\n  alias ${from}`, lasting: { aliases } };
  },
  'account-payee': (_, scope) => ({
    text: 'account Shopping\n  payee ^Corner',
    lasting: { shopAccount: scope.lasting.shopAccount ?? accountOf('Shopping', scope, 'ledger') },
  }),
  'account-directive'(choice, _, { isLedger }) {
    const details = isLedger
      ? ['\n  note 5 USD', '\n  ; old']
      : ['  ; type: A', '\n  ; type: Liability', '\n  note x'];
    return {
      text: `account ${pick(['Assets:Bank', 'Assets:Not Used'], choice >> 4)}${pick(['', ...details], choice)}`,
    };
  },
  'commodity-directive': commodityDirective,
  'default-commodity': declaring((sample, commodity, _, { isLedger }) => ({
    text: `D ${sample}`,
    scope: isLedger ? {} : { defaultCommodity: commodity },
  })),
  'decimal-mark'(choice) {
    const decimalMark = pick([',', '.', ','] as const, choice);
    return { text: `decimal-mark ${decimalMark}`, scope: { decimalMark } };
  },
  bucket(choice, scope) {
    const name = pick(['Till', 'Till:Spare'], choice);
    const text = pick([`bucket ${name}`, `A ${name}`, `account ${name}\n  default`], choice);
    return { text, lasting: { bucket: accountOf(name, scope, 'ledger') } };
  },
  define(choice) {
    const rate = 2 + (choice % 7);
    return { text: `define rate=${pick([String(rate), `${rate - 1} + 1`], choice)}`, lasting: { rate } };
  },
  automated(choice, scope, journal) {
    // hledger applies them only with `--auto`.
    if (!journal.isLedger) return { text: `= Bank\n  (Budget)  ${pick(['*2', '*-1', '3 CHF'], choice)}` };
    const { text, rule, traits } = automation(choice, scope);
    return { text, traits, lasting: { rules: [...scope.lasting.rules, rule] } };
  },
  periodic: (choice) => ({ text: `~ ${pick(PERIODS, choice)}\n  Expenses:Food  40 CHF\n  Assets:Bank` }),
  'market-price': (choice, _, { commodities }) => ({
    text: `P 2024-01-01${pick(['', ' 12:30:00'], choice)} ${symbolOf(pick(commodities, choice))} 3 CHF`,
  }),
  declaration: (choice, _, { isLedger }) => ({
    text: pick(
      ['payee Corner Shop', 'commodity CHF', 'N CHF', ...(isLedger ? ['tag trip', 'assert 2 > 1'] : [])],
      choice,
    ),
  }),
  'comment-block'(choice, _, { isLedger }) {
    const word = isLedger ? pick(['comment', 'test'], choice) : 'comment';
    const content = pick(
      [HIDDEN, `alias Assets=Wrong\n\n${HIDDEN}`, 'include missing\nnot the end comment'],
      choice,
    );
    return { text: `${word}\n${content}\nend ${word}` };
  },
  'top-level-comment': (choice, _, { isLedger }) => ({
    text: HIDDEN.replace(/^/gm, pick([...(isLedger ? ';#*%|' : ';#*')], choice)),
  }),
};
