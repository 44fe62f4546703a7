import { describe, expect, test } from 'vitest';
import { balances, loadJournal } from '../src/index.ts';

const plain = (number) => Number(String(number));

function outcome(format, text) {
  const journal = loadJournal('main', { format, text });
  if (journal.unsupported.length > 0) return journal.unsupported[0].message;
  if (journal.errors.length > 0) return 'rejected';
  return [...balances(journal)]
    .flatMap(([account, own]) =>
      [...own]
        .filter(([, number]) => plain(number) !== 0)
        .map(([unit, number]) => `${account}: ${plain(number)} ${unit}`),
    )
    .sort()
    .join(', ');
}

// Each expected outcome is the answer of the tool named.
describe('as hledger 1.25', () => {
  test.each([
    [
      'a priced assignment',
      '2031-03-01 Stall\n  jar  = 7 OAK @ 3 CHF\n  till\n',
      'jar: 7 OAK, till: -21 CHF',
    ],
    [
      'an assignment with a total price',
      '2031-03-01 Stall\n  jar  = -7 OAK @@ 30 CHF\n  till\n',
      'jar: -7 OAK, till: 30 CHF',
    ],
    [
      'a priced assignment over units held',
      '2031-03-01 Stall\n  jar  2 OAK\n  gift\n2031-03-02 Stall\n  jar  = 7 OAK @ 3 CHF\n  till\n',
      'gift: -2 OAK, jar: 7 OAK, till: -21 CHF, till: 2 OAK',
    ],
    [
      'two priced assignments',
      '2031-03-01 Stall\n  jar  = 2 OAK @ 5 CHF\n  till\n2031-03-02 Stall\n  jar  = 7 OAK @ 3 CHF\n  bank\n',
      'bank: -11 CHF, jar: 7 OAK, till: -10 CHF',
    ],
    [
      'two assignments with total prices',
      '2031-03-01 Stall\n  jar  = 2 OAK @@ 5 CHF\n  till\n2031-03-02 Stall\n  jar  = 7 OAK @@ 30 CHF\n  bank\n',
      'bank: -25 CHF, jar: 7 OAK, till: -5 CHF',
    ],
    [
      'a plain assignment after a priced one',
      '2031-03-01 Stall\n  jar  = 2 OAK @ 5 CHF\n  till\n2031-03-02 Stall\n  jar  = 0 OAK\n  bank\n',
      'bank: 10 CHF, till: -10 CHF',
    ],
    [
      'a priced assignment with ==',
      '2031-03-01 Stall\n  jar  2 FIR\n  gift\n2031-03-02 Stall\n  jar  == 7 OAK @ 3 CHF\n  till\n',
      'gift: -2 FIR, jar: 7 OAK, till: -21 CHF, till: 2 FIR',
    ],
    [
      'a price in an assertion',
      '2031-03-01 Stall\n  jar  7 OAK = 7 OAK @ 3 CHF\n  till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'an assignment with its own date',
      '2031-03-01 Stall\n  jar  = 7 OAK  ; date:2031-03-05\n  till\n',
      'rejected',
    ],
    [
      'an assignment to an automated account',
      '= till\n  (jar)  *2\n\n2031-03-01 Stall\n  jar  = 7 OAK\n  till\n',
      'rejected',
    ],
    [
      'a space and a no-break space before an amount',
      '2031-03-01 Stall\n  jar \u00a07 OAK\n  till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'ideographic spaces before an amount',
      '2031-03-01 Stall\n  jar\u3000\u30007 OAK\n  till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'a no-break space in an account',
      '2031-03-01 Stall\n  big\u00a0jar  7 OAK\n  big jar  1 OAK\n  till\n',
      'big jar: 8 OAK, till: -8 OAK',
    ],
    [
      'a no-break space before a commodity',
      '2031-03-01 Stall\n  jar  7\u00a0OAK\n  till  -7 OAK\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'an ideographic space as the indent',
      '2031-03-01 Stall\n  jar  7 OAK\n\u3000till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    ['brackets in brackets', '2031-03-01 Stall\n  [(jar)]  7 OAK\n  [till]\n', 'jar: 7 OAK, till: -7 OAK'],
    [
      'a posting date that does not exist',
      '2031-03-01 Stall\n  jar  7 OAK  ; date:2031-04-31\n  till\n',
      'rejected',
    ],
    ['a posting date that is a word', '2031-03-01 Stall\n  jar  7 OAK  ; date:soon\n  till\n', 'rejected'],
    ['a bad secondary posting date', '2031-03-01 Stall\n  jar  7 OAK\n  ; [3/4=13/1]\n  till\n', 'rejected'],
    [
      "a date in another tag's value",
      '2031-03-01 Stall\n  jar  7 OAK  ; note: due date:soon\n  till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'brackets that hold no date',
      '2031-03-01 Stall\n  jar  7 OAK  ; [12] [...]\n  till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    ['an unknown account type', 'account jar  ; type:Z\n', 'rejected'],
    ['an unknown account type on the next line', 'account jar\n  ; kept:yes, type: Box\n', 'rejected'],
    ['an account type in any case', 'account jar  ; type: cash, kept:yes\n', ''],
  ])('%s', (_name, text, expected) => {
    expect(outcome('hledger', text)).toBe(expected);
  });
});

describe('as ledger 3.3.0', () => {
  test.each([
    [
      'a cost in a lot',
      '2031-03-01 Stall\n  fees  2 CHF @@ 0.5 OAK {4 CHF}\n  jar  -0.5 OAK {4 CHF}\n',
      'fees: 2 CHF, jar: -0.5 OAK',
    ],
    [
      'a quotient as a price',
      '2031-03-01 Stall\n  jar  10.00 OAK @ (1/1.427 CHF)\n  till  -7.01 CHF\n',
      'jar: 10 OAK, till: -7.01 CHF',
    ],
    ['a quote inside a commodity', '2031-03-01 Stall\n  jar  7 O"AK\n  till\n', 'jar: 7 O"AK, till: -7 O"AK'],
    [
      'a backslash in a commodity',
      '2031-03-01 Stall\n  jar  7 O\\-AK\n  till  -7 "O-AK"\n',
      'jar: 7 O-AK, till: -7 O-AK',
    ],
    [
      'a no-break space before a commodity',
      '2031-03-01 Stall\n  jar  7\u00a0OAK\n  till\n',
      'jar: 7 \u00a0OAK, till: -7 \u00a0OAK',
    ],
    [
      'a no-break space after an account',
      '2031-03-01 Stall\n  jar  7 OAK\n  till\u00a0\n',
      'jar: 7 OAK, till\u00a0: -7 OAK',
    ],
    [
      'a space after the sign that follows a commodity',
      '2031-03-01 Stall\n  jar  CHF- 7\n  till\n',
      'rejected',
    ],
    [
      'a space after a leading sign',
      '2031-03-01 Stall\n  jar  - 7 CHF\n  till\n',
      'jar: -7 CHF, till: 7 CHF',
    ],
    ['a leading decimal mark before a commodity', '2031-03-01 Stall\n  jar  .5 CHF\n  till\n', 'rejected'],
    [
      'a leading decimal mark after a commodity',
      '2031-03-01 Stall\n  jar  $.5\n  till\n',
      'jar: 0.5 $, till: -0.5 $',
    ],
    ['a time without seconds', 'P 2031-03-01 10:30 OAK 3 CHF\n', 'rejected'],
    ['a year before 1400', '1399-03-01 Stall\n  jar  7 OAK\n  till\n', 'rejected'],
    ['an empty secondary date', '2031-03-01= Stall\n  jar  7 OAK\n  till\n', 'rejected'],
    [
      "a bad date in a transaction's comment",
      '2031-03-01 Stall  ; [2031/13/1]\n  jar  7 OAK\n  till\n',
      'rejected',
    ],
    ['two minus signs in an expression', '2031-03-01 Stall\n  jar  (--7 OAK)\n  till\n', 'rejected'],
    ['two lot prices', '2031-03-01 Stall\n  jar  7 OAK {1 CHF} {2 CHF}\n  till\n', 'rejected'],
    ['two lot notes', '2031-03-01 Stall\n  jar  7 OAK (old) (new)\n  till\n', 'rejected'],
    ['an alias for itself', 'account jar\n  alias jar\n', 'rejected'],
    ['a format in another commodity', 'commodity OAK\n  format 1.00 FIR\n', 'rejected'],
    ['a sample amount in place of a commodity', 'commodity 1,000.00 OAK\n', ''],
    [
      'a repeated UUID',
      '2031-03-01 Stall\n  ; UUID: k7\n  jar  7 OAK\n  till\n2031-03-02 Stall\n  ; UUID: k7\n  till  -7.0 OAK\n  jar\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'a repeated UUID with other postings',
      '2031-03-01 Stall\n  ; UUID: k7\n  jar  7 OAK\n  till\n2031-03-02 Stall\n  ; UUID: k7\n  jar  8 OAK\n  till\n',
      'rejected',
    ],
    ['an empty pattern', '= ""\n  (log)  1\n', 'rejected'],
    ['a pattern that is not closed', '= "jar\n  (log)  1\n', 'rejected'],
    [
      'an unused automated posting with no amount',
      '= /box/\n  log  1\n  rest\n\n2031-03-01 Stall\n  jar  7 OAK\n  till\n',
      'jar: 7 OAK, till: -7 OAK',
    ],
    [
      'a used automated posting with no amount',
      '= /jar/\n  log  1\n  rest\n\n2031-03-01 Stall\n  jar  7 OAK\n  till\n',
      'rejected',
    ],
    [
      'the name "comment"',
      '= expr comment =~ /ripe/\n  (log)  2\n\n2031-03-01 Stall\n  jar  7 OAK  ; ripe\n  till\n',
      'jar: 7 OAK, log: 14 OAK, till: -7 OAK',
    ],
  ])('%s', (_name, text, expected) => {
    expect(outcome('ledger', text)).toBe(expected);
  });
});

test.each([
  ['hledger', 'a price in an assignment with =*', '2031-03-01 Stall\n  jar  =* 7 OAK @ 3 CHF\n  till\n'],
  ['ledger', 'a lot in a balance assertion', '2031-03-01 Stall\n  jar  = 7 OAK {3 CHF}\n  till\n'],
  ['ledger', 'a tag with "::"', '2031-03-01 Stall\n  ; size:: 1 +\n  jar  7 OAK\n  till\n'],
  ['ledger', '%tag=value', '= %trip=north\n  (log)  1\n'],
  ['ledger', '"=" for a note', '= jar =ripe\n  (log)  1\n'],
  ['ledger', 'only part of a query', '= expr (amount > 5) & (amount < 9)\n  (log)  1\n'],
  ['ledger', 'only part of a query', "= expr 'amount > 5' and jar\n  (log)  1\n"],
  ['ledger', 'passes through zero', '2031-03-01 Stall\n  jar  ($3 - $3 - $2)\n  till\n'],
  ['ledger', 'a lot with a fixed price', '2031-03-01 Stall\n  jar  7 OAK {=3 CHF} = 7 OAK\n  till\n'],
  ['ledger', 'an account name with an empty part', '2031-03-01 Stall\n  big::jar  7 OAK\n  till\n'],
])('the %s reader refuses %s by name', (format, name, text) => {
  expect(outcome(format, text)).toContain(name);
});
