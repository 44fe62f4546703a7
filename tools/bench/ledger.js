import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { largeLedger } from './fixtures/large-ledger.js';
import { CONFORMKIT, execute, inFolder, peer, program, race } from './measure.js';

/** @import { Row } from './measure.js' */

/** @param {string} name */
const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
/** @param {string[]} args */
const ours = (...args) =>
  execute(process.execPath, '--require', fixture('peak-memory.cjs'), CONFORMKIT, 'ledger', ...args);

/**
 * @param {string} folder
 * @param {string} name
 * @param {'beancount' | 'journal'} syntax
 * @param {number} count
 */
function write(folder, name, syntax, count) {
  writeFileSync(join(folder, name), largeLedger(syntax, count));
  return join(folder, name);
}

/** @returns {Promise<Row[]>} */
export function beancount() {
  const beanCheck = peer('.installed/python/bin/bean-check');
  peer('node_modules/@rustledger/wasm');
  return inFolder(async (folder) => {
    const file = write(folder, 'a.beancount', 'beancount', 100_000);
    const times = await race(3, {
      check: () => ours('check', file),
      python: () => execute(beanCheck, '--no-cache', file),
      wasm: () => execute(process.execPath, fixture('rustledger-check.js'), file),
    });
    const larger = write(folder, 'b.beancount', 'beancount', 1_000_000);
    const { million } = await race(1, { million: () => ours('check', larger) });
    const { check, python, wasm } = times;
    return [
      {
        name: 'check rate ÷ bean-check, 100,000 transactions',
        ratio: python / check,
        atLeast: 5,
        ours: check,
        theirs: python,
      },
      { name: 'check rate ÷ @rustledger/wasm', ratio: wasm / check, atLeast: 1, ours: check, theirs: wasm },
      {
        name: 'peak memory for that, MiB',
        ratio: Number(ours('check', file).trim().split('\n').at(-1)),
        atMost: 500,
      },
      {
        name: 'time for a million ÷ 100,000',
        ratio: million / check,
        atMost: 12,
        ours: million,
        theirs: check,
      },
    ];
  });
}

/** @returns {Promise<Row[]>} */
export function journals() {
  const ledger = program('ledger');
  const hledger = program('hledger');
  return inFolder(async (folder) => {
    const file = write(folder, 'a.journal', 'journal', 100_000);
    const times = await race(3, {
      asLedger: () => ours('balance', file, '--format', 'ledger'),
      ledger: () => execute(ledger, '--args-only', '-f', file, 'balance'),
      asHledger: () => ours('balance', file),
      hledger: () => execute(hledger, '-f', file, 'balance'),
    });
    /**
     * @param {string} name
     * @param {number} own
     * @param {number} theirs
     * @param {number} atMost
     */
    const row = (name, own, theirs, atMost) => ({
      name: `balance time ÷ ${name}, 100,000 transactions`,
      ratio: own / theirs,
      atMost,
      ours: own,
      theirs,
    });
    return [
      row('ledger', times.asLedger, times.ledger, 1.5),
      row('hledger', times.asHledger, times.hledger, 0.5),
    ];
  });
}
