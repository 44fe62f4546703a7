import type { Operation } from '@conformkit/core';
import { validate as expected } from '#schemas/expected';
import { validate as input } from '#schemas/input';
import { validate as output } from '#schemas/output';
import { ask } from './judging/ask.js';
import { compareLedger } from './judging/compare.js';
import { contradicts } from './judging/contradicts.js';

const shared = { input, expected, output, ask, compare: compareLedger, contradicts };

export const operations = {
  load: { summary: '{format, file} → {errors, directives, accounts, balances, lots}', ...shared },
  query: { summary: '{format, file, query} → {columns, rows}', ...shared },
  convert: {
    summary: "the official suite's conversions between formats; never sent to a driver",
    contradicts,
  },
} satisfies Record<string, Operation>;
