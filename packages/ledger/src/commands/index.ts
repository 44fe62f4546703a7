import type { KitCommand } from '@conformkit/core';

const FORMAT = { '--format <name>': 'beancount, ledger or hledger (default: from the file extension)' };
const PRECISION = {
  '--precision <scope>':
    'balance hledger transactions at the precision of the journal (default), or of each transaction as since hledger 1.50: journal or transaction',
};
const SKIP_PLUGINS = {
  '--skip-unsupported-plugins': 'go on without the Beancount plugins that cannot be run',
};
const JSON_OUTPUT = { '--json': 'print JSON' };

export const commands: KitCommand[] = [
  {
    usage: 'check <file>',
    summary: 'Report every error in a ledger',
    options: { ...FORMAT, ...PRECISION, ...SKIP_PLUGINS },
    examples: { 'check books.beancount': 'Exits 1 if the ledger has an error' },
    run: async (call) => (await import('./reports.js')).check(call),
  },
  {
    usage: 'balance <file>',
    summary: "Print each account's balance",
    options: { ...FORMAT, ...PRECISION, ...SKIP_PLUGINS, ...JSON_OUTPUT },
    examples: { 'balance books.beancount': 'Child accounts are not added to their parents' },
    run: async (call) => (await import('./reports.js')).balance(call),
  },
  {
    usage: 'query <file> <bql>',
    summary: 'Run a BQL query on a Beancount ledger',
    options: { ...FORMAT, ...SKIP_PLUGINS, ...JSON_OUTPUT },
    examples: {
      "query books.beancount 'SELECT account, sum(position) GROUP BY account'": 'The total of each account',
    },
    run: async (call) => (await import('./reports.js')).runQuery(call),
  },
];
