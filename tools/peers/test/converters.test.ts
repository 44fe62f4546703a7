import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsPeer, needsProgram, PEERS, PYTHON } from '../../testing/harness.ts';

const driverOf = (python, file, ...args) =>
  [`'${python}' '${join(PEERS, 'ledger', file)}'`, ...args].join(' ');
const entry = (...postings) => `2031-03-04 x\n${postings.map((posting) => `    ${posting}\n`).join('')}`;

/** For each source, "pass" or the first line of the message. */
async function verdicts(driver, from, to, sources) {
  const cases = sources.map((inline, n) => ({
    id: `source-${n}`,
    description: 'A conversion.',
    op: 'convert',
    input: { source: { format: from, inline }, target: { format: to } },
    expected: { convert: 'success' },
  }));
  const suite = folder({ 'cases.json': { formatVersion: 1, kit: 'ledger', cases } });
  const { report } = await conformkit('ledger').json(['run', '--suite', suite, '--driver', driver]);
  return report.results.map(({ status, message }) => (status === 'pass' ? status : message.split('\n')[0]));
}

test('ledger2beancount may rename, but pads an account that needs no padding', async (context) => {
  needsProgram(context, 'ledger2beancount');
  const sources = [entry('assets:my jar  $5', 'income:fair'), entry('Assets:Jar  = 0 EUR', 'Income:Fair')];
  const driver = driverOf('python3', 'ledger2beancount_driver.py');
  expect(await verdicts(driver, 'ledger', 'beancount', sources)).toEqual([
    'pass',
    'the converted text is not valid beancount',
  ]);
});

test("beancount2ledger's assertions about commodities hold or fail as in ledger 3.3.0", async (context) => {
  needsPeer(context, PYTHON);
  const books = (commodity) =>
    `2031-01-01 open Assets:Jar CHF,${commodity}\n2031-01-01 open Income:Fair\n` +
    `2031-03-04 * "x"\n  Assets:Jar  1 ${commodity}\n  Income:Fair\n`;
  const driver = driverOf(PYTHON, 'beancount2ledger_driver.py');
  expect(await verdicts(driver, 'beancount', 'ledger', [books('OAK'), books('A1')])).toEqual([
    'pass',
    'the converted text is not valid ledger',
  ]);
});

test('ledger print may write minutes as seconds, but not round an amount', async (context) => {
  needsProgram(context, 'ledger');
  const sources = [entry('a  100m', 'b'), `commodity USD\n  format 1.00 USD\n${entry('a  0.125 USD', 'b')}`];
  const driver = driverOf('python3', 'journal_driver.py', 'ledger', 'print');
  expect(await verdicts(driver, 'ledger', 'ledger', sources)).toEqual(['pass', 'a balance changed']);
});

test("hledger print may drop a lot's cost, but not turn a thousand into one", async (context) => {
  needsProgram(context, 'hledger');
  const sources = [entry('a  2 OAK {3 USD}', 'b'), `decimal-mark ,\n${entry('a  1.000 EUR', 'b')}`];
  const driver = driverOf('python3', 'journal_driver.py', 'hledger', 'print');
  expect(await verdicts(driver, 'hledger', 'hledger', sources)).toEqual(['pass', 'a balance changed']);
});
