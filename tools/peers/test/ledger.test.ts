import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsPeer, needsProgram, PEERS, PYTHON } from '../../testing/harness.ts';

test('rustledger is given the files that are included from other folders', async (context) => {
  needsPeer(context, 'node_modules/@rustledger/wasm');
  const root = folder({
    'books/main.bean': 'include "../shared/opens.bean"\n',
    'shared/opens.bean': '2020-01-01 open Assets:A\n2020-01-01 open Assets:B\ninclude "years/*.bean"\n',
    'shared/years/2020.bean': '2020-01-02 * "x"\n  Assets:A  1 USD\n  Assets:B\n',
  });
  const { load } = await import(join(PEERS, 'ledger/rustledger.mjs'));
  expect(load({ file: join(root, 'books/main.bean') })).toMatchObject({
    errors: [],
    balances: { 'Assets:A': { USD: '1' } },
  });
});

test('ledger and the reference agree on time and on quotients', async (context) => {
  needsProgram(context, 'ledger');
  const amounts = ['5400s', '100m', '1.23456789h', '(1 USD / 9)', '(1.00 EUR / 1048576)'];
  const files = amounts.map((amount, n) => [`${n}.ledger`, `2020-01-01 x\n  a  ${amount}\n  b\n`]);
  const driver = `python3 '${join(PEERS, 'ledger/journal_driver.py')}' ledger`;
  const root = folder(Object.fromEntries(files));
  const { report } = await conformkit('ledger').json(['crosscheck', root, '--driver', driver]);
  expect(report.crosscheck.agreed).toBe(amounts.length);
});

test('beancount crashes on a total cost for no units, as the faults page says', async (context) => {
  needsPeer(context, PYTHON);
  const text = '2020-01-02 * "x"\n  Assets:A  0 OAK {{200 USD}}\n  Assets:B\n';
  const input = { format: 'beancount', file: join(folder({ 'a.bean': text }), 'a.bean') };
  const { stdout } = spawnSync(PYTHON, [join(PEERS, 'ledger/beancount_driver.py')], {
    input: `${JSON.stringify({ id: 1, op: 'load', input })}\n`,
  });
  expect(JSON.parse(String(stdout)).crash).toContain('DivisionByZero');
});
