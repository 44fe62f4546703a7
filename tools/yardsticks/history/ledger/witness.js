// Short ways to write a ledger case.

/** @import { JsonObject } from '../../../../packages/core/src/index.js' */

export const INVALID = { parse: 'error' };
export const INCONSISTENT = { validate: 'error' };
export const VALID = { parse: 'success', validate: 'success' };

/**
 * @param {string} account
 * @param {string} euros
 */
export const holds = (account, euros) => ({ ...VALID, balance: { [account]: { EUR: euros } } });

/**
 * @param {string} format
 * @param {string} text
 * @param {JsonObject} expected
 */
export const journal = (format, text, expected) => ({
  op: 'load',
  input: { format, file: `main.${format}` },
  files: { [`main.${format}`]: `${text}\n` },
  expected,
});

/**
 * A Beancount ledger in which Assets:Cash, Assets:Fund and Income:Gains are open.
 * @param {string} text
 * @param {JsonObject} expected
 * @param {string} method The booking method of Assets:Fund.
 */
export function beancount(text, expected, method = 'STRICT') {
  const opens = ['Assets:Cash', `Assets:Fund "${method}"`, 'Income:Gains'].map(
    (rest) => `2021-01-01 open ${rest}`,
  );
  return journal('beancount', [...opens, text].join('\n'), expected);
}

/**
 * A Beancount transaction on a day of March 2021.
 * @param {number} day From 1 to 9.
 * @param {string[]} postings
 */
export const on = (day, ...postings) =>
  `2021-03-0${day} * "Entry"\n${postings.map((line) => `  ${line}\n`).join('')}`;

/**
 * A query on two transactions: 7 EUR from Income:Gains to Assets:Fund, then 2 EUR from there to Assets:Cash.
 * @param {string} statement
 * @param {(string | number)[][]} rows
 * @param {string} more Further directives.
 */
export function query(statement, rows, more = '') {
  const text = on(1, 'Income:Gains -7 EUR', 'Assets:Fund') + on(2, 'Assets:Cash 2 EUR', 'Assets:Fund') + more;
  const load = beancount(text, { query: 'success', rows });
  return { ...load, op: 'query', input: { ...load.input, query: statement } };
}
