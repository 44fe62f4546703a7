import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { householdJournal } from './fixtures/household-journal.js';
import { JOURNAL_SHAPES } from './fixtures/journal-shapes.js';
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
      {
        name: 'peak memory for a million, MiB',
        ratio: Number(ours('check', larger).trim().split('\n').at(-1)),
        atMost: 900,
      },
    ];
  });
}

/**
 * @param {string} name
 * @param {number} own
 * @param {number} theirs
 * @param {number} atMost
 * @returns {Row}
 */
const timeRow = (name, own, theirs, atMost) => ({ name, ratio: own / theirs, atMost, ours: own, theirs });

/** @returns {Promise<Row[]>} */
export function journals() {
  const ledger = program('ledger');
  const hledger = program('hledger');
  return inFolder(async (folder) => {
    const file = write(folder, 'a.journal', 'journal', 100_000);
    const household = join(folder, 'household.journal');
    writeFileSync(household, householdJournal(100_000));
    const times = await race(5, {
      asLedger: () => ours('balance', file, '--format', 'ledger'),
      ledger: () => execute(ledger, '--args-only', '-f', file, 'balance'),
      asHledger: () => ours('balance', file),
      hledger: () => execute(hledger, '-f', file, 'balance'),
      householdAsLedger: () => ours('balance', household, '--format', 'ledger'),
      householdLedger: () => execute(ledger, '--args-only', '-f', household, 'balance'),
      householdAsHledger: () => ours('balance', household),
    });
    return [
      timeRow('balance time ÷ ledger, 100,000 transactions', times.asLedger, times.ledger, 0.8),
      timeRow('the same, read as hledger', times.asHledger, times.ledger, 0.8),
      timeRow('balance time ÷ ledger, household books', times.householdAsLedger, times.householdLedger, 0.8),
      timeRow('the same, read as hledger', times.householdAsHledger, times.householdLedger, 0.8),
      timeRow('balance time ÷ hledger, 100,000 transactions', times.asHledger, times.hledger, 0.5),
    ];
  });
}

/** @returns {Promise<Row[]>} */
export function journalMemory() {
  return inFolder(async (folder) => {
    const file = write(folder, 'a.journal', 'journal', 1_000_000);
    return ['ledger', 'hledger'].map((format) => ({
      name: `peak MiB, a million transactions as ${format}`,
      ratio: Number(ours('balance', file, '--format', format).trim().split('\n').at(-1)),
      atMost: 900,
    }));
  });
}

/**
 * Writes a journal's files into a new folder, and gives the main one.
 * @param {string} folder
 * @param {Record<string, string>} files
 */
function writeAll(folder, files) {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return join(folder, 'main');
}

/** @returns {Promise<Row[]>} */
export async function journalGrowth() {
  /** @type {Row[]} */
  const rows = [];
  for (const [name, { formats, files }] of Object.entries(JOURNAL_SHAPES)) {
    await inFolder(async (folder) => {
      const small = writeAll(join(folder, 'small'), files(4_000));
      const large = writeAll(join(folder, 'large'), files(40_000));
      for (const format of formats) {
        const times = await race(1, {
          small: () => ours('check', small, '--format', format),
          large: () => ours('check', large, '--format', format),
        });
        rows.push(timeRow(`10 × ${name}, ${format}`, times.large, times.small, 12));
      }
    });
  }
  return rows;
}
