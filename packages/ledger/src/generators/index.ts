import type { GeneratedCase, Generator } from '@conformkit/core';
import fc from 'fast-check';
import { type Dialect, EXTENSIONS } from '../domain/dialects.js';
import { beancountGenerators } from './beancount/index.js';
import { FAULTS, type Fault } from './faults.js';
import { journalGenerators } from './journal/index.js';
import { Layout, STYLES } from './layout.js';
import { Books, type Method, STEP_KINDS } from './model.js';
import { printBeancount } from './print-beancount.js';
import { printJournal } from './print-journal.js';
import { queryGenerators } from './queries/index.js';
import { specRefOf } from './spec-refs.js';

const step = fc.record({
  kind: fc.constantFrom(...STEP_KINDS, 'buy', 'sell'),
  account: fc.nat(2),
  currency: fc.nat(2),
  money: fc.bigInt(1n, 500_000n),
  units: fc.bigInt(1n, 40n),
  elided: fc.boolean(),
  sameDay: fc.boolean(),
  sameCost: fc.boolean(),
});

const drafts = fc.record({
  steps: fc.array(step, { maxLength: 12, size: 'max' }),
  method: fc.constantFrom<Method>('STRICT', 'FIFO', 'LIFO', 'HIFO'),
  styles: fc.uniqueArray(fc.constantFrom(...STYLES), { maxLength: 3 }),
});

type Draft = typeof drafts extends fc.Arbitrary<infer Value> ? Value : never;

/** The same books as a case in one format: valid, or with one fault after all the rest. */
function caseOf(
  format: Dialect,
  { steps, method, styles: drawn }: Draft,
  faultName?: keyof typeof FAULTS,
): GeneratedCase {
  const books = new Books(method, steps);
  const fault: Fault | undefined = faultName && FAULTS[faultName];
  const entries = [...books.entries, ...(fault?.entries(books) ?? [])];
  const file = `main${EXTENSIONS[format][0]}`;
  // For Beancount the standards call a glob an extension, which no reader has to have.
  const styles = drawn.filter((style) => format !== 'beancount' || style !== 'include-glob');
  const layout = new Layout(styles);
  const print = (): Record<string, string> => {
    if (format === 'beancount') return printBeancount(file, entries, method, layout, fault);
    return printJournal(file, entries, layout, format === 'hledger');
  };
  const failure = { [fault?.phase ?? 'validate']: 'error' };
  return {
    description: faultName
      ? `A ledger with one fault: ${faultName}.`
      : 'A ledger whose balances are known by construction.',
    op: 'load',
    input: { format, file },
    files: print(),
    expected: fault ? failure : { validate: 'success', balances: books.balances() },
    specRef: specRefOf(format, faultName),
    tags: [format, ...(fault ? ['invalid'] : [])],
    traits: [format, ...books.traits, ...styles, ...(faultName ? [faultName] : [])],
  };
}

function generatorsFor(format: Dialect): Generator[] {
  const faults = (Object.keys(FAULTS) as (keyof typeof FAULTS)[]).filter(
    (name) => ((FAULTS[name] as Fault).only ?? format) === format,
  );
  return [
    { name: format, cases: drafts.map((draft) => caseOf(format, draft)) },
    {
      name: `${format}-invalid`,
      cases: fc
        .tuple(fc.noShrink(fc.constantFrom(...faults)), drafts)
        .map(([fault, draft]) => caseOf(format, draft, fault)),
    },
  ];
}

export const generators: Generator[] = [
  ...generatorsFor('beancount'),
  ...beancountGenerators,
  ...queryGenerators,
  ...journalGenerators('ledger'),
  ...journalGenerators('hledger'),
];
