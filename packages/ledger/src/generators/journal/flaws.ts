import type { Format, PostingDraft, TransactionDraft } from './draft.js';
import type { Miscalculation } from './model.js';

const entry = (...postings: string[]): string => ['2024-03-01 Entry', ...postings].join('\n  ');
const dated = (date: string): string => `${date} Entry\n  Spare  5 XAU\n  Other`;
const posted = (amount: string): string => entry(`Spare  ${amount}`, 'Other');

/** Text with one mistake. It has its own accounts and commodities, so nothing around it can put it right. */
interface Misprint {
  phase: 'parse' | 'validate';
  both?: string[];
  ledger?: string[];
  hledger?: string[];
}

export const MISPRINTS: Record<string, Misprint> = {
  'two-elided': {
    phase: 'validate',
    both: [entry('Spare  5 XAU', 'Other', 'More'), entry('Other', 'Spare  5 XAU', 'Other')],
  },
  'two-elided-virtual': { phase: 'validate', both: [entry('[Spare]  5 XAU', '[Other]', '[More]')] },
  'same-sign-exchange': {
    phase: 'validate',
    both: [entry('Spare  5 XAU', 'Other  7 XAG'), entry('Spare  -5 XAU', 'Other  -7 XAG')],
  },
  'three-commodities': { phase: 'validate', both: [entry('Spare  5 XAU', 'Other  -7 XAG', 'More  -2 XPT')] },
  'wrong-cost': {
    phase: 'validate',
    both: [
      entry('Spare  5 XAU @ 2 XAG', 'Other  -2 XAG'),
      entry('Spare  5 XAU @@ 2 XAG', 'Other  -10 XAG'),
      entry('Spare  -5 XAU @@ 10 XAG', 'Other  -10 XAG'),
    ],
    ledger: [entry('Spare  -5 XAU {2 XAG} @ 3 XAG', 'Other  15 XAG')],
    hledger: [entry('Spare  -5 XAU {2 XAG} @ 3 XAG', 'Other  10 XAG')],
  },
  'virtual-counterpart': {
    phase: 'validate',
    both: [entry('Spare  5 XAU', 'More  -2 XAU', '(Other)  -3 XAU')],
    hledger: [entry('Spare  5 XAU', '[Other]  -5 XAU')],
  },
  'not-empty': {
    phase: 'validate',
    both: [posted('5 XAU = 0 XAU')],
    ledger: [posted('5 XAU = 0'), posted('-5 XAU = 0')],
    hledger: [posted('5 XAU == 0 XAG'), posted('5 XAU ==* 0 XAG')],
  },
  'other-commodity-held': {
    phase: 'validate',
    hledger: ['==', '==*'].map((sign) => entry('Spare  5 XAU', `Spare  2 XAG ${sign} 2 XAG`, 'Other')),
  },
  'lone-posting': { phase: 'validate', hledger: [entry('Spare  5 XAU'), entry('[Spare]  5 XAU')] },
  'no-such-day': {
    phase: 'parse',
    both: ['2023-02-29', '2100-02-29', '1900/02/29', '2024-02-30', '2024-04-31', '2024-11-31'].map(dated),
  },
  'date-out-of-range': {
    phase: 'parse',
    both: ['2024-13-01', '2024-00-10', '2024-01-00', '2024-01-32'].map(dated),
  },
  'bad-secondary-date': {
    phase: 'parse',
    both: [dated('2024-03-01=2023-02-29')],
    hledger: [dated('2023-03-01=02-29')],
  },
  'bad-posting-date': {
    phase: 'parse',
    both: [posted('5 XAU  ; [2024-02-30]'), posted('5 XAU  ; [=2024-02-30]')],
    hledger: [
      posted('5 XAU  ; date:2024-02-30'),
      posted('5 XAU  ; date:soon'),
      posted('5 XAU  ; date2:2024-13-01'),
    ],
  },
  'bad-date-in-directive': {
    phase: 'parse',
    both: ['P 2023-02-29 XAU 2 XAG', `Y 2023\n${dated('02/29')}`, posted('5 XAU [2023-02-29] @ 2 XAG')],
  },
  'bad-number': {
    phase: 'parse',
    both: ['1.2.3,4.5 XAU', '1,000.000,5 XAU', '5 XAU 3'].map(posted),
    ledger: ['1.2.3 XAU', '1,00.5 XAU', 'XAU- 5'].map(posted),
    hledger: ['1,,000 XAU', '1,000.5E2 XAU'].map(posted),
  },
  'unfinished-amount': {
    phase: 'parse',
    both: ['5 "XAU', '5 XAU @', '5 XAU {2 XAG', '5 XAU =', '5 XAU @ XAG'].map(posted),
  },
  'bad-cost': { phase: 'parse', ledger: ['5 XAU @ -2 XAG', '5 XAU @@ -2 XAG', '5 XAU @ 2 XAU'].map(posted) },
  'bad-expression': {
    phase: 'parse',
    ledger: ['(5 XAU / 0)', '(5 XAU * unheard_of)', '(5 XAU + )', '(5 XAU * (1 + 2)'].map(posted),
  },
  'false-assert-directive': { phase: 'validate', ledger: ['assert 2 < 2', 'assert 1 < 2 & 2 > 3'] },
  'unbalanced-automation': {
    phase: 'validate',
    ledger: ['[More]', 'More'].map(
      (account) => `= /Spare/\n  ${account}  1\n\n${entry('Spare  5 XAU', 'Other')}`,
    ),
  },
  'forbidden-assignment': {
    phase: 'validate',
    hledger: [posted('= 5 XAU  ; date:2024-03-02'), `= Other\n  (Spare)  *2\n\n${posted('= 5 XAU')}`],
  },
  'stray-posting': { phase: 'parse', both: [`${posted('5 XAU')}\n\n  More  0 XAU`] },
  'missing-include': { phase: 'parse', both: ['include missing.txt', 'include missing/*.txt'] },
  'circular-include': { phase: 'parse', hledger: ['include loop.journal'] },
  'bad-directive': {
    phase: 'parse',
    both: ['~ fortnight or so\n  Spare  5 XAU\n  Other', 'P 2024-01-01 XAU'],
    ledger: ['apply tag x\nend apply account'],
    hledger: [
      'decimal-mark x',
      'commodity 1000 XAU',
      'account Spare  ; type: Q',
      'alias /(/ = x',
      'acount Spare',
    ],
  },
};

const BOTH: Miscalculation[] = [
  'unbalanced',
  'unbalanced',
  'unbalanced-virtual',
  'beyond-rounding',
  'false-assertion',
];

/** The names of the flaws that a format has, some more than once. */
export function flawsOf(format: Format): string[] {
  const own: Miscalculation[] =
    format === 'ledger' ? ['false-assertion'] : ['false-inclusive-assertion', 'false-sole-assertion'];
  const misprints = Object.keys(MISPRINTS).filter((name) => textsOf(name, format).length > 0);
  return [...BOTH, ...own, ...BOTH, ...own, ...misprints];
}

export const textsOf = (name: string, format: Format): string[] => [
  ...(MISPRINTS[name]?.both ?? []),
  ...(MISPRINTS[name]?.[format] ?? []),
];

/** Changes a draft so that its transaction has what the flaw needs. */
export function prepared(draft: TransactionDraft, flaw: Miscalculation): TransactionDraft {
  const features = draft.features.filter((name) => !/assignment|inferred|rounded|many|first/.test(name));
  const first = (unwanted: RegExp, ...wanted: PostingDraft['features']): TransactionDraft => ({
    ...draft,
    features,
    first: {
      ...draft.first,
      features: [...draft.first.features.filter((name) => !unwanted.test(name)), ...wanted],
    },
  });
  switch (flaw) {
    case 'unbalanced':
      return first(/virtual/);
    case 'unbalanced-virtual':
      return first(/virtual/, 'balanced-virtual');
    case 'beyond-rounding':
      return { ...draft, features: [...features, 'rounded-cost'] };
    case 'false-assertion':
      return first(/assertion|no-commodity/, 'assertion');
    case 'false-inclusive-assertion':
      return first(/assertion/, draft.choice % 3 ? 'inclusive-assertion' : 'sole-inclusive-assertion');
    case 'false-sole-assertion':
      return first(/assertion/, 'sole-assertion');
  }
}
