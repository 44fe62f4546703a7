import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { check } from '../src/commands/reports.ts';
import { copyOf } from '../src/crosscheck/copy.ts';
import { fixtureFiles } from '../src/formats/fixture.ts';
import { balances, loadJournal } from '../src/index.ts';

const entry = (...postings) => `${['2031-03-01 Stall', ...postings].join('\n  ')}\n`;
const PLAIN = entry('jar  7 OAK', 'till');
const SEVEN = 'jar: 7 OAK, till: -7 OAK';

function summary(journal) {
  if (journal.unsupported.length > 0) return journal.unsupported[0].message;
  if (journal.errors.length > 0) return 'rejected';
  return [...balances(journal)]
    .flatMap(([account, own]) => [...own].map(([unit, number]) => `${account}: ${Number(number)} ${unit}`))
    .join(', ');
}

const load = (text, precision) => loadJournal('main', { format: 'hledger', text, precision });

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'hledger-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const loadMain = (folder) => summary(loadJournal(join(folder, 'main.journal'), { format: 'hledger' }));

const ROUNDED = entry('jar  3 OAK @ 0.333 CHF', 'till  -1.00 CHF');
const ROUNDED_BALANCES = 'jar: 3 OAK, till: -1 CHF';

// Each expected outcome is the answer of hledger 1.25. Those that hold in every version are in the suite.
test.each([
  ['a market price raises the precision', `P 2031-01-01 OAK 1.0000 CHF\n${ROUNDED}`, 'rejected'],
  ['D sets the precision', `D 1.0000 CHF\n${ROUNDED}`, 'rejected'],
  ['only the last D sets one', `D 1.0000 CHF\nD 1.00 EUR\n${ROUNDED}`, ROUNDED_BALANCES],
  ['commodity comes before D', `commodity 1.0000 CHF\nD 1.00 CHF\n${ROUNDED}`, 'rejected'],
  [
    'a later commodity replaces the format',
    `commodity 1.0000 CHF\ncommodity CHF\n${ROUNDED}`,
    ROUNDED_BALANCES,
  ],
  ['an assignment sets no precision', ROUNDED + entry('(box)  = 0.0000 CHF'), ROUNDED_BALANCES],
  [
    "==* ignores a commodity that only the account's children have had",
    entry('jar:lid  1 FIR', 'jar  7 OAK ==* 7 OAK', 'till'),
    'jar: 7 OAK, jar:lid: 1 FIR, till: -1 FIR, till: -7 OAK',
  ],
  [
    "an assignment with =* offsets the children's other commodities",
    entry('(jar:lid)  1 FIR', '(jar)  2 ASH') + entry('jar  =* 7 OAK', 'till'),
    'jar: 2 ASH, jar: -1 FIR, jar: 7 OAK, jar:lid: 1 FIR, till: 1 FIR, till: -7 OAK',
  ],
  [
    'costs that cancel leave an exchange',
    entry('box  2 FIR @ 3 CHF', 'box  -2 FIR @ 3 CHF', 'jar  7 OAK', 'till  -1 ASH'),
    'jar: 7 OAK, till: -1 ASH',
  ],
  ['an alias cannot add brackets', `alias box=(jar)\n${entry('box  7 OAK', 'till')}`, SEVEN],
  ['a reference to no group', `alias /jar/ = \\1\n${PLAIN}`, 'rejected'],
  ['a lazy repetition', 'alias /ja*?/ = x\n', 'rejected'],
  ['"end test" ends no comment', `comment\nend test\n${PLAIN}`, ''],
  ['text after "comment"', 'comment out\nend comment\n', 'rejected'],
  ['a comment that touches the date', '2031-03-01; Stall\n', 'rejected'],
  ['a format with no amount', 'commodity OAK\n  format\n', 'rejected'],
  ['a format under a sample amount', 'commodity 1.00 OAK\n  format 1.00 OAK\n', 'rejected'],
  ['a price at no real time', 'P 2031-01-01 24:00 OAK 1 CHF\n', 'rejected'],
  ['P with no space', 'P2031-01-01 OAK 1 CHF\n', ''],
  ['a bad date in a periodic posting', '~ monthly\n  (jar)  1  ; date:soon\n', 'rejected'],
  ['a posting that lost its indent', 'checking  7 OAK\n', 'rejected'],
])('%s', (_name, text, expected) => {
  expect(summary(load(text))).toBe(expected);
});

// Each expected outcome is from the manual and the source of hledger 1.52, which was not run.
describe('newer syntax', () => {
  test.each([
    'A purse',
    'bucket purse',
    'apply fixed OAK 3 CHF\nend apply fixed',
    'end apply tag',
    'end apply year',
    'assert 1 > 2',
    'capture purse jar',
    'check 1 > 2',
    'define rate=2',
    'eval 1\nexpr 1\nvalue market',
    '--explicit',
    'python\n  import os\n\n  print(1)',
    'payee ""\n  alias none',
    'tag trip\n  check value',
    'commodity OAK\n  note a tree',
    'account jar  ; type: Gain\naccount till  ; type: UnrealisedGain',
    '~ monthly since 2031q2',
    '~ weekly from next friday to in 3 months',
  ])('%j changes nothing', (directive) => {
    expect(summary(load(`${directive}\n${PLAIN}`))).toBe(SEVEN);
  });

  test.each(['year 2032', 'year2032  ; leap', 'apply year 2032\nend apply year'])(
    '%j sets the year',
    (text) => {
      expect(load(`${text}\n02-29 Stall\n`).entries[0].date).toBe('2032-02-29');
    },
  );

  test('"apply tag" neither tags nor closes "apply account"', () => {
    const journal = load(`apply account box\napply tag trip\nend apply account\n${PLAIN}`);
    expect([summary(journal), journal.entries[0].comment]).toEqual([SEVEN, '']);
  });

  test.each([...'\u00a0\u2002\u2003\u2008\u2009\u202f\u205f'])('%j groups digits', (space) => {
    expect(summary(load(entry(`(jar)  12${space}345,5 OAK`)))).toBe('jar: 12345.5 OAK');
  });

  test.each(['(old) @ 3 CHF', '@ 3 CHF ((9 CHF)) {}', '((9 CHF)) [2030-01-01] (old) { 2 CHF } (@) 3 CHF'])(
    'the annotations in "7 OAK %s" are ignored',
    (rest) => expect(summary(load(entry(`jar  7 OAK ${rest}`, 'till')))).toBe('jar: 7 OAK, till: -21 CHF'),
  );

  const swap = (account, paid = '21.00') =>
    entry('jar  7 OAK @ 3.0001 CHF', `${account}  ${paid} CHF`, `${account}  -7 OAK`, `till  -${paid} CHF`);
  test.each([
    ['a usual name', swap('Equity:Trading:OAK'), true],
    ['a type that a parent declares later', `${swap('swap:OAK')}account swap  ; type:V\n`, true],
    ['another name', swap('equity:swap'), false],
    ['a usual name, where another is declared', `account swap  ; type:V\n${swap('equity:trade')}`, false],
    ['a usual name under another type', `account equity  ; type:E\n${swap('equity:trade')}`, false],
    ['another amount than the cost', swap('equity:trade', '21.01'), false],
    [
      'a posting between them',
      entry('jar  7 OAK @ 3 CHF', 'equity:trade  21 CHF', 'till  -21 CHF', 'equity:trade  -7 OAK'),
      false,
    ],
  ])('a cost beside conversion postings with %s', (_name, text, isValid) => {
    expect(load(text).errors.length === 0).toBe(isValid);
  });

  test.each([
    ['a comment', 'include old/part.journal ; last year\n  ; and more\n'],
    ['a glob that matches the file itself', 'include **/*.journal\n'],
    ['a glob that starts with **', 'include **.journal\n'],
  ])('an include with %s', (_name, text) => {
    const files = { 'main.journal': text, 'old/part.journal': PLAIN };
    const folder = folderOf(files);
    expect(loadMain(folder)).toBe(SEVEN);
    for (const copy of [copyOf, fixtureFiles])
      expect(copy(join(folder, 'main.journal')).files).toEqual(files);
  });

  test('an include in a link starts from the real file', () => {
    const folder = folderOf({ 'old/all.journal': 'include part.journal\n', 'old/part.journal': PLAIN });
    symlinkSync(join(folder, 'old/all.journal'), join(folder, 'main.journal'));
    expect(loadMain(folder)).toBe(SEVEN);
  });
});

describe('the precision for balancing', () => {
  const FINER_ELSEWHERE = `${entry('(box)  0.000 CHF')}${ROUNDED}`;
  const COARSE_DECLARED = `commodity 1.0 CHF\n${entry('jar  3 OAK @ 0.33 CHF', 'till  -1.00 CHF')}`;

  test.each([
    [FINER_ELSEWHERE, 'transaction', undefined],
    [COARSE_DECLARED, 'journal', 'transaction'],
  ])('an error names the option that accepts %j', (text, accepting, rejecting) => {
    expect(summary(load(text, accepting))).toBe(ROUNDED_BALANCES);
    expect(load(text, rejecting).errors[0].message).toContain(`--precision ${accepting}`);
  });

  test('an error under both rules names no option', () => {
    expect(load(entry('jar  1 CHF', 'till  -2 CHF')).errors[0].message).not.toContain('--precision');
  });

  test("a transaction's virtual postings count towards its precision", () => {
    expect(summary(load(`${ROUNDED}  (box)  0.000 CHF\n`, 'transaction'))).toBe('rejected');
  });

  test('the commands take it for hledger journals only', () => {
    const args = [join(folderOf({ 'main.journal': FINER_ELSEWHERE }), 'main.journal')];
    const isFaulty = (options) => check({ args, options, notice() {} }).faulty;
    expect([isFaulty({}), isFaulty({ precision: 'transaction' })]).toEqual([true, false]);
    expect(() => isFaulty({ precision: 'entry' })).toThrow('--precision takes journal or transaction');
    expect(() => isFaulty({ precision: 'journal', format: 'ledger' })).toThrow('only for hledger');
    expect(() => load('', 'entry')).toThrow(TypeError);
  });
});

test.each([
  ['brackets in "apply account"', 'apply account (box)\n'],
  ['[.hyphen.] in the pattern of an alias', 'alias /[[.hyphen.]]/ = x\n'],
  ['a range of numbers in a glob', 'include <2030-2031>.journal\n'],
  ['timeclock, timedot and CSV files', 'include hours.TIMEDOT  ; work\n'],
])('%s is refused by name', (name, text) => {
  expect(summary(load(text))).toContain(name);
});
