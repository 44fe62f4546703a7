import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { householdJournal } from '../../../tools/bench/fixtures/household-journal.js';
import { JOURNAL_SHAPES } from '../../../tools/bench/fixtures/journal-shapes.js';
import { folder } from '../../../tools/testing/harness.ts';
import { balancesJson } from '../src/domain/json.ts';
import { summarize } from '../src/domain/summary.ts';
import { loadJournal } from '../src/index.ts';

const SHAPES = {
  ...JOURNAL_SHAPES,
  'household books': { formats: ['ledger', 'hledger'], files: (size) => ({ main: householdJournal(size) }) },
};

describe.each(Object.entries(SHAPES))('a journal of many %s', (_, { formats, files }) => {
  test.each(formats)('is valid as %s, and adds up the same whether or not its entries are kept', (format) => {
    const file = join(folder(files(50)), 'main');
    const journal = loadJournal(file, { format });
    const summary = summarize(format, file);
    expect([...journal.errors, ...journal.unsupported, ...summary.errors]).toEqual([]);
    expect(summary.count).toBe(journal.entries.length);
    expect(balancesJson(summary)).toEqual(balancesJson(journal));
  });
});

test("hledger's entries keep the order of the file, though some are completed last", () => {
  const text = [
    '2031-03-04 assigned\n  jar  = 9 CHF\n  till',
    '2031-03-03 rounded\n  fund  3 OAK @ 0.333 CHF\n  jar  -1.00 CHF',
    '2031-03-02 unbalanced\n  jar  1 CHF\n  till  1 CHF',
    '2031-03-01 exact\n  jar  4 CHF\n  till',
  ].join('\n');
  const { entries, errors } = loadJournal('main', { format: 'hledger', text });
  expect(entries.map(({ description }) => description)).toEqual(['assigned', 'rounded', 'exact']);
  expect(String(entries[0].postings[0].units)).toBe('6.00 CHF');
  expect(errors.map(({ line }) => line)).toEqual([7]);
});

test('an hledger assertion counts an inexact transaction of its day only if that comes first', () => {
  const rounded = '2031-03-01 rounded\n  fund  3 OAK @ 0.333 CHF\n  jar  -1.00 CHF\n';
  const asserting = (held) => `2031-03-01 count\n  jar  0 CHF = ${held} CHF\n`;
  const text = asserting(0) + rounded + asserting(-1);
  expect(loadJournal('main', { format: 'hledger', text }).errors).toEqual([]);
});

test('an automated transaction applies to an account that was posted to before it was declared', () => {
  const spend = '2031/03/01 Tea\n  food  2 CHF\n  cash\n';
  const text = `= rent\n  (a)  1\n${spend}= food\n  (b)  1\n${spend}`;
  expect(balancesJson(loadJournal('main', { format: 'ledger', text })).b).toEqual({ CHF: '2' });
});

test.each(['21474836.47', '21474836.48', '-21474836.49', '123456789012345678901.23'])(
  'an hledger assertion counts every digit of %s',
  (number) => {
    const text = `2031-03-02\n  jar  0 CHF = ${number} CHF\n2031-03-01\n  jar  ${number} CHF\n  till\n`;
    expect(loadJournal('main', { format: 'hledger', text }).errors).toEqual([]);
  },
);
