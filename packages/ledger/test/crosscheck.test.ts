import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCrosscheck, runSuite } from '@conformkit/core';
import { kit } from '@conformkit/ledger/kit';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';

const { operations, isRejection } = await kit.reference();
const rules = await kit.crosscheck();
const formats = ['beancount', 'ledger', 'hledger'];

/** The reference, which misreads the main file as `misread` does. `counter` counts its requests. */
function implementation(name, misread = (text) => text, counter = { calls: 0 }) {
  const operation = (op) => (input) => {
    counter.calls++;
    const file = `${input.file}.misread`;
    writeFileSync(file, misread(readFileSync(input.file, 'utf8')));
    return operations[op]({ ...input, file });
  };
  return {
    describe: () => ({ name, version: '1', formats }),
    load: operation('load'),
    query: operation('query'),
    isRejection,
  };
}

async function crosscheck(files, misread, options = {}) {
  const counter = { calls: 0 };
  const report = await runCrosscheck(kit, {
    inputs: [folder(files)],
    functions: implementation('planted', misread, counter),
    against: { functions: implementation('sound', undefined, counter) },
    seed: 1,
    ...options,
  });
  return { report, findings: report.results.filter(({ finding }) => finding), calls: counter.calls };
}

const textOf = ({ files }) => Object.values(files).join('');
const dayOf = (day) => new Date(Date.UTC(2015, 0, 2 + day)).toISOString().slice(0, 10);

/** Over 9,000 valid lines, with trades and assertions. `hidden` has more entries, by their day. */
function largeLedger(format, hidden) {
  const isBeancount = format === 'beancount';
  const accounts = [
    'Assets:Smith:Bank',
    'Income:Smith:Gain',
    ...Array.from({ length: 40 }, (_, n) => `Expenses:Smith${n}`),
  ];
  const opens = [...accounts, 'Assets:Smith:Fund "LIFO"'].map((account) => `2015-01-01 open ${account}\n`);
  const entries = isBeancount ? opens : [];
  let spent = 0;
  for (let day = 0; day < 2250; day++) {
    const header = isBeancount
      ? `${dayOf(day)} * "Smith" "Smith ${day}" #smith\n`
      : `${dayOf(day)} * Smith ${day}\n`;
    const add = (...postings) =>
      entries.push(`${header}${postings.map((posting) => `  ${posting}\n`).join('')}\n`);
    const price = (day % 17) + 2;
    spent += price;
    add(`Expenses:Smith${day % 40}  ${price}.00 NOK ; Smith`, 'Assets:Smith:Bank');
    if (isBeancount && day % 10 === 0) add(`Assets:Smith:Fund  7 SMI {${price}.50 NOK}`, 'Income:Smith:Gain');
    if (isBeancount && day % 30 === 25)
      add('Assets:Smith:Fund  -9 SMI {}', 'Expenses:Smith1  90.00 NOK', 'Income:Smith:Gain');
    for (const postings of hidden[day] ?? []) add(...postings);
    if (day % 100 !== 99) continue;
    if (isBeancount) entries.push(`${dayOf(day + 1)} balance Assets:Smith:Bank  -${spent}.00 NOK\n`);
    else add(`Assets:Smith:Bank  0 NOK = -${spent}.00 NOK`, 'Income:Smith:Gain');
  }
  return entries.join('');
}

describe('one disagreement in 9,000 lines', () => {
  const lot = (price) => [`Assets:Smith:Fund  5 SMI {${price} NOK}`, 'Income:Smith:Gain'];
  /** Swaps two purchases of one day. */
  const tie = (text) =>
    text.replace(/^((\S+) .*\n.* \d+ \w+ \{.*\n.*\n\n?)(\2 .*\n.* \d+ \w+ \{.*\n.*\n\n?)/gm, '$3$1');
  const unitPrice = (text) => text.replaceAll('@@', '@');
  const exchange = [['Expenses:Smith3  12 EUR @@ 130.00 NOK', 'Income:Smith:Gain']];
  const dropsGroups = (text) => text.replace(/(\d),\d{3}/g, '$1');
  // The bank's balance stays, unless the first amount is misread. Then a later assertion fails.
  const roundTrip = {
    700: [['Assets:Smith:Bank  1,200.00 NOK', 'Income:Smith:Gain']],
    760: [['Assets:Smith:Bank  -1200.00 NOK', 'Income:Smith:Gain']],
  };

  test.each([
    ['lots of one day, early', 'beancount', tie, { 52: [lot('4.00'), lot('6.00')] }],
    ['lots of one day, late', 'beancount', tie, { 1793: [lot('4.00'), lot('6.00')] }],
    ['LIFO taken for FIFO', 'beancount', (text) => text.replace('LIFO', 'FIFO'), {}],
    ...formats.map((format) => ['a total price', format, unitPrice, { 1234: exchange }]),
    ...formats.map((format) => ['a failing assertion', format, dropsGroups, roundTrip]),
  ])('%s, in %s', { timeout: 120_000 }, async (_, format, misread, hidden) => {
    const text = largeLedger(format, hidden);
    expect(text.split('\n').length).toBeGreaterThan(9000);
    const { findings, calls } = await crosscheck({ [`smith.${format}`]: text }, misread);
    expect(findings).toHaveLength(1);
    expect(textOf(findings[0]).trimEnd().split('\n').length).toBeLessThanOrEqual(16);
    expect(calls).toBeLessThanOrEqual(500);
    expect(JSON.stringify([findings[0].input, findings[0].files])).not.toMatch(/smi|nok/i);
  });
});

const OPENS = '2020-01-01 open Assets:Bank\n2020-01-01 open Income:Job\n';
const pay = (amount) => `2020-01-02 * "Pay"\n  Assets:Bank  ${amount}\n  Income:Job\n`;

describe('reading', () => {
  const samplesIn = (path) => [...rules.read([path], () => {})];

  test('a file that another includes is not an input, and a cycle is one input', () => {
    const root = folder({
      'a.bean': OPENS,
      'main.bean': 'include "a.bean"\ninclude "years/*.bean"\n',
      'years/2020.bean': pay('1 USD'),
      'x.journal': 'include y.journal\n',
      'y.journal': 'include x.journal\n',
      'notes.txt': '',
    });
    expect(samplesIn(root).map(({ input, files }) => [input.file, Object.keys(files).length])).toEqual([
      ['main.bean', 3],
      ['x.journal', 2],
    ]);
    const notices = [];
    Array.from(rules.read([root], (notice) => notices.push(notice)));
    expect(notices).toEqual([expect.stringContaining('comparing 2 of its 5 files')]);
  });

  test('a copy with absolute paths, parent folders and documents is as valid as the original', () => {
    const shared = folder({ 'opens.bean': OPENS, 'bill.pdf': 'private' });
    const root = folder({
      'books/main.bean': `option "documents" "../papers"\ninclude "${shared}/opens.bean"\ninclude "../books/pay.bean"\n2020-01-03 document Assets:Bank "${shared}/bill.pdf"\n`,
      'books/pay.bean': pay('1 USD'),
      'papers/readme.txt': '',
    });
    const [{ input, files }] = samplesIn(join(root, 'books'));
    expect(textOf({ files })).not.toMatch(/"\/|private/);
    const output = operations.load({ ...input, file: join(folder(files), input.file) });
    expect(output).toMatchObject({ errors: [], balances: { 'Assets:Bank': { USD: '1' } } });
  });

  test('an unknown extension needs --format', () => {
    expect(() => samplesIn(join(folder({ 'books.txt': '' }), 'books.txt'))).toThrow(/books\.txt.*--format/);
  });
});

describe('comparing', () => {
  const lots = (number) => ({ A: [{ units: '1', commodity: 'X', cost: { number, currency: 'USD' } }] });
  const errors = (...messages) => ({ errors: messages.map((message) => ({ message })) });
  test.each([
    [{ balances: { A: { X: '1.50' }, B: { X: '0.0' } } }, { balances: { A: { X: 1.5 } } }, undefined],
    [errors('a'), errors('b', 'c'), { notCompared: expect.any(String) }],
    [{ lots: lots('4') }, { lots: lots('6') }, { kind: 'the lots differ' }],
    [{ ...errors(), lots: lots('4') }, errors(), { notCompared: 'lots' }],
    [errors(), { balances: {} }, { unsupported: expect.any(String) }],
  ])('%j and %j', (first, second, outcome) => {
    const sample = { op: 'load', input: { format: 'beancount', file: 'a' } };
    for (const found of [rules.compare(first, second, sample), rules.compare(second, first, sample)])
      expect({ found }).toMatchObject({ found: outcome });
  });
});

test('two bugs give two findings, whose saved cases only the sound side passes', async () => {
  const files = {
    'a.bean': OPENS + pay('1,200.00 USD'),
    'b.bean': OPENS + pay('3 USD') + pay('7,500 EUR'),
    'c.bean': OPENS + pay('2 EUR @@ 5.00 USD'),
  };
  const misread = (text) => text.replaceAll('@@', '@').replace(/,\d{3}/g, '');
  const save = join(folder({}), 'saved');
  const { findings } = await crosscheck(files, misread, { save });
  expect(findings.map(({ finding }) => finding.count).sort()).toEqual([1, 2]);
  const statuses = async (functions) =>
    (await runSuite(kit, { suites: [save], functions })).results.map(({ status }) => status);
  expect(await statuses(implementation('sound'))).toEqual(['pass', 'pass']);
  expect(await statuses(implementation('planted', misread))).toEqual(['fail', 'fail']);
});

test('a query is reduced, and its names are replaced with those of the ledger', async () => {
  const files = { 'a.bean': OPENS + pay('1 USD').replace('"Pay"', '"Pay" #smith') };
  const query = ["SELECT date, account, number WHERE 'smith' IN tags AND year > 2000 ORDER BY date"];
  const { findings } = await crosscheck(files, (text) => text.replace(/#\w+/, ''), { kitOptions: { query } });
  expect(findings).toHaveLength(1);
  const tag = /#(\w+)/.exec(textOf(findings[0]))[1];
  expect(tag).not.toBe('smith');
  expect(findings[0].input.query).toBe(`SELECT account WHERE '${tag}' IN tags`);
});

test.each([
  [
    'smith/main.bean',
    'option "title" "Smith"\ninclude "smith-4711.bean"\n* Smith\n2020-01-01 open Assets:Smith:4711 SMITH\n  smith: "Smith 4711"\n2020-01-02 note Assets:Smith:4711 "Smith"\n2020-01-02 * "Smith" "4711" #smith ^smith-4711 ; Smith\n  Assets:Smith:4711  1 SMITH {2 USD, "smith"}\n    iban: 471100\n',
  ],
  [
    'smith.journal',
    'account smith:4711 ; Smith\npayee Smith 4711\ncomment\nSmith\nend comment\nalias smith=a\n2020-01-02 (4711) Smith | Smith\n  ; smith: 4711\n  smith:bank 4711  SMITH1 {2 "Smith 4711"} (Smith)\n  b\n',
  ],
])('no name is left in %s', async (file, text) => {
  const format = file.endsWith('.bean') ? 'beancount' : 'hledger';
  const reduction = { sample: { op: 'load', input: { format, file }, files: { [file]: text } }, result: {} };
  reduction.attempt = async (sample) => Boolean(Object.assign(reduction, { sample }));
  await rules.anonymise(reduction);
  expect(JSON.stringify(reduction.sample)).not.toMatch(/smith|4711/i);
  expect(textOf(reduction.sample).split('\n')).toHaveLength(text.split('\n').length);
});

test('a sound implementation agrees on the suite and its mutations', { timeout: 60_000 }, async () => {
  const { findings, report } = await crosscheck({}, undefined, {
    inputs: [],
    suites: [join(import.meta.dirname, '../../../suites/ledger')],
    mutations: 200,
  });
  expect(findings).toEqual([]);
  expect(report.crosscheck.agreed).toBeGreaterThan(500);
});

test('the plainest ledger has no traits', () => {
  const files = { a: `${OPENS}2020-01-02 * "x"\n  Assets:Bank  1 USD\n  Income:Job  -1 USD\n` };
  expect(rules.traits({ op: 'load', input: { format: 'beancount', file: 'a' }, files })).toEqual([]);
});

test('a refusal by one side is not grouped with a refusal by the other', async () => {
  const files = { 'a.bean': OPENS + pay('1 USD'), 'b.bean': OPENS + pay('2 USD') };
  const refusing = (name, amount) => ({
    describe: () => ({ name, version: '1', formats }),
    load: ({ file }) => ({ errors: readFileSync(file, 'utf8').includes(amount) ? [{ message: 'no' }] : [] }),
  });
  const { findings } = await crosscheck(files, undefined, {
    functions: refusing('one', '  1 '),
    against: { functions: refusing('two', '  2 ') },
  });
  expect(findings.map(({ kind }) => kind).sort()).toEqual([
    'only the first side finds errors',
    'only the second side finds errors',
  ]);
});

test('a refused query says which side refuses it', () => {
  const sample = { op: 'query', input: { format: 'beancount', file: 'a', query: 'SELECT 1' } };
  const [refused, answered] = [
    { errors: [], queryError: 'no' },
    { errors: [], rows: [] },
  ];
  expect(rules.compare(refused, answered, sample).kind).toBe('only the first side rejects the query');
  expect(rules.compare(answered, refused, sample).kind).toBe('only the second side rejects the query');
});

const thirds = (places) => `0.${'3'.repeat(places)}`;
test.each([
  ['ledger', '5400s', { s: '5400' }, { h: '1.5' }, true],
  ['ledger', '20m', { m: '20' }, { h: thirds(40) }, true],
  ['ledger', '5400s', { s: '5400' }, { m: '1.5' }, false],
  ['hledger', '5400s', { s: '5400' }, { h: '1.5' }, false],
  ['ledger', '(1 X / 3)', { X: thirds(40) }, { X: thirds(46) }, true],
  ['ledger', '(1 X / 3)', { X: thirds(40) }, { X: thirds(6) }, false],
  ['ledger', `${thirds(46)} X`, { X: thirds(40) }, { X: thirds(46) }, false],
])('in %s, %s as %j and as %j agree: %s', (format, amount, first, second, agree) => {
  const sample = {
    op: 'load',
    input: { format, file: 'a' },
    files: { a: `2020/01/02 x\n  A  ${amount}\n  B\n` },
  };
  const found = rules.compare({ balances: { A: first } }, { balances: { A: second } }, sample);
  expect(found?.kind).toBe(agree ? undefined : 'the balances differ');
});

test.each([
  ['beancount', 'bean', (path) => `include "${path}"\n`, OPENS + pay('7 KEEP')],
  ['hledger', 'journal', (path) => `include ${path}\n`, '2020-01-02 x\n  a  7 KEEP\n  b\n'],
])(
  'paths in %s lose their names, in a glob and where the text needs the word',
  async (format, end, include, text) => {
    const file = `smith/keep.${end}`;
    const files = { [file]: include(`../Keep me/smi*47??.${end}`), [`Keep me/smith4711.${end}`]: text };
    const reduction = { sample: { op: 'load', input: { format, file }, files }, result: {} };
    reduction.attempt = async (sample) => {
      const output = operations.load({ format, file: join(folder(sample.files), sample.input.file) });
      return (
        JSON.stringify(output.balances ?? {}).includes('KEEP') &&
        Boolean(Object.assign(reduction, { sample }))
      );
    };
    await rules.anonymise(reduction);
    const { input, files: left } = reduction.sample;
    expect([...Object.keys(left), left[input.file]].join()).not.toMatch(/smi|47|keep/i);
  },
);
