import type { Operation } from '@conformkit/core';
import { validate as convertExpected } from '#schemas/convert-expected';
import { validate as convertInput } from '#schemas/convert-input';
import { validate as convertOutput } from '#schemas/convert-output';
import { validate as expected } from '#schemas/expected';
import { validate as input } from '#schemas/input';
import { validate as output } from '#schemas/output';
import { ask } from './judging/ask.js';
import { compareLedger } from './judging/compare.js';
import { contradicts } from './judging/contradicts.js';
import { askToConvert } from './judging/conversion/ask.js';
import { compareConversion } from './judging/conversion/compare.js';

const shared = { input, expected, output, ask, compare: compareLedger, contradicts };

export const operations = {
  load: { summary: '{format, file} → {errors, directives, accounts, balances, lots}', ...shared },
  query: { summary: '{format, file, query} → {columns, rows}', ...shared },
  convert: {
    summary: '{from, to, file} → {text, warnings}, if describe lists "conversions"',
    optional: true,
    input: convertInput,
    expected: convertExpected,
    output: convertOutput,
    ask: askToConvert,
    compare: compareConversion,
    contradicts,
  },
} satisfies Record<string, Operation>;
