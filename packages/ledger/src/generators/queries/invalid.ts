import type { GeneratedCase } from '@conformkit/core';
import fc from 'fast-check';
import { queryCase } from './case.js';

const BOOK = `2024-01-01 open Assets:Bank
2024-01-01 open Expenses:Food
2024-01-02 * "Inn" "Tea"
  Expenses:Food 2.50 USD
  Assets:Bank
`;

/** Each would be valid but for one flaw. */
const EXPRESSIONS = {
  'unknown-column': ['acount', 'length(naration)', 'number + price_number'],
  'unknown-function': ['lenght(account)', 'upper(stem(account))'],
  'wrong-argument-count': ['year()', 'year(date, date)', 'leaf(account, 1)', 'root(account, 1, 1)'],
  'wrong-argument-type': ['year(number)', 'upper(number)', 'abs(account)'],
  'unclosed-parenthesis': ['(number + 1', 'year(date'],
  'missing-operand': ['(number +)', '(number > 0 AND)', '(number BETWEEN 1)'],
};

const PLACES = [
  'SELECT ?',
  'SELECT date, ? AS c2',
  'SELECT account WHERE ? IS NULL',
  'SELECT account WHERE number > 0 AND ? IS NULL',
  'SELECT account ORDER BY date, ?',
  'SELECT count(*) GROUP BY ?',
  'SELECT account, count(?) GROUP BY account',
];

const STATEMENTS = {
  'column-number-out-of-range': [
    'SELECT account, date ORDER BY 3',
    'SELECT account ORDER BY 0',
    'SELECT account, count(*) GROUP BY 1, 3',
  ],
  'clauses-out-of-order': [
    'SELECT account LIMIT 1 WHERE number > 0',
    'SELECT account ORDER BY account GROUP BY account',
  ],
  'unfinished-clause': [
    'SELECT account ORDER BY',
    'SELECT account GROUP BY',
    'SELECT account LIMIT',
    'SELECT account AS',
  ],
  'unclosed-string': ["SELECT account WHERE payee = 'Inn"],
  'text-after-the-end': ['SELECT account LIMIT 1 2', 'SELECT account WHERE number > 0)'],
};

const flawed = [
  ...Object.entries(EXPRESSIONS).flatMap(([flaw, expressions]) =>
    expressions.flatMap((expression) =>
      PLACES.map((place) => ({ flaw, text: place.replace('?', expression) })),
    ),
  ),
  ...Object.entries(STATEMENTS).flatMap(([flaw, texts]) => texts.map((text) => ({ flaw, text }))),
];

const flaws = [...Object.keys(EXPRESSIONS), ...Object.keys(STATEMENTS)];

export const invalidQueries: fc.Arbitrary<GeneratedCase> = fc
  .oneof(...flaws.map((name) => fc.constantFrom(...flawed.filter(({ flaw }) => flaw === name))))
  .map(({ flaw, text }) => ({
    ...queryCase(BOOK, text),
    description: `A query with one flaw: ${flaw}.`,
    expected: { query: 'error' },
    tags: ['beancount', 'query', 'invalid'],
    traits: [flaw],
  }));
