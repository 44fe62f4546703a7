import type { GeneratedCase, Generator } from '@conformkit/core';
import fc from 'fast-check';
import { beancountGenerators } from './beancount/index.js';
import { conversionGenerators } from './conversions/index.js';
import { FAULTS, type Fault } from './faults.js';
import { journalGenerators } from './journal/index.js';
import { Layout, STYLES } from './layout.js';
import { Books } from './model.js';
import { printBeancount } from './print-beancount.js';
import { queryGenerators } from './queries/index.js';
import { specRefOf } from './spec-refs.js';
import { methods, stepsUpTo } from './steps.js';

const drafts = fc.record({
  steps: stepsUpTo(12),
  method: methods,
  styles: fc.uniqueArray(fc.constantFrom(...STYLES), { maxLength: 3 }),
});

type Draft = typeof drafts extends fc.Arbitrary<infer Value> ? Value : never;
type FaultName = keyof typeof FAULTS;

/** The model's books in Beancount: valid, or with one fault after all the rest. */
function caseOf({ steps, method, styles: drawn }: Draft, faultName?: FaultName): GeneratedCase {
  const books = new Books(method, steps);
  const fault: Fault | undefined = faultName && FAULTS[faultName];
  const entries = [...books.entries, ...(fault?.entries(books) ?? [])];
  const format = 'beancount';
  const file = 'main.beancount';
  // The standards call a glob an extension, which no reader has to have.
  const styles = drawn.filter((style) => style !== 'include-glob');
  const failure = { [fault?.phase ?? 'validate']: 'error' };
  return {
    description: faultName
      ? `A ledger with one fault: ${faultName}.`
      : 'A ledger whose balances are known by construction.',
    op: 'load',
    input: { format, file },
    files: printBeancount(file, entries, method, new Layout(styles), fault),
    expected: fault ? failure : { validate: 'success', balances: books.balances() },
    specRef: specRefOf(format, faultName),
    tags: [format, ...(fault ? ['invalid'] : [])],
    traits: [format, ...books.traits, ...styles, ...(faultName ? [faultName] : [])],
  };
}

const faults = fc.noShrink(fc.constantFrom(...(Object.keys(FAULTS) as FaultName[])));

export const generators: Generator[] = [
  { name: 'beancount', cases: drafts.map((draft) => caseOf(draft)) },
  {
    name: 'beancount-invalid',
    cases: fc.tuple(faults, drafts).map(([fault, draft]) => caseOf(draft, fault)),
  },
  ...beancountGenerators,
  ...queryGenerators,
  ...journalGenerators('ledger'),
  ...journalGenerators('hledger'),
  ...conversionGenerators,
];
