import type { GeneratedCase, Generator } from '@conformkit/core';
import fc from 'fast-check';
import { specRefOf } from '../spec-refs.js';
import { Books } from './books.js';
import {
  choices,
  type Draft,
  drafts,
  type Format,
  pick,
  type Step,
  type TransactionDraft,
  transactionDrafts,
} from './draft.js';
import { episodes } from './episodes.js';
import { Files } from './files.js';
import { flawsOf, MISPRINTS, prepared, textsOf } from './flaws.js';
import { Journal, type Miscalculation } from './model.js';
import { commoditiesOf } from './names.js';
import { addTransaction } from './transactions.js';

interface Flaw {
  name: string;
  /** How many steps come after it. */
  before: number;
  variant: number;
  transaction: TransactionDraft;
}

function addFlaw({ name, variant, transaction }: Flaw, files: Files, journal: Journal): void {
  journal.traits.add(name);
  if (name === 'circular-include') files.addLoop();
  if (name in MISPRINTS) files.write(pick(textsOf(name, journal.format), variant));
  else {
    const flaw = name as Miscalculation;
    files.place(addTransaction(prepared(transaction, flaw), files.scope, journal, flaw));
  }
}

function caseOf(format: Format, draft: Draft, flaw?: Flaw): GeneratedCase {
  const journal = new Journal(format, commoditiesOf(draft));
  const files = new Files(journal);
  const take = (step: Step): void => {
    if (step.kind === 'transaction') files.place(addTransaction(step, files.scope, journal));
    else files.directive(step);
  };
  const place = Math.max(0, draft.steps.length - (flaw?.before ?? 0));
  draft.steps.slice(0, place).forEach(take);
  if (flaw) addFlaw(flaw, files, journal);
  draft.steps.slice(place).forEach(take);
  const balances = new Books(journal).all.balances();
  return {
    description: flaw
      ? `A journal with one flaw: ${flaw.name}.`
      : 'A journal whose balances are known by construction.',
    op: 'load',
    input: { format, file: files.main },
    files: files.texts(draft.styles),
    expected: flaw
      ? { [MISPRINTS[flaw.name]?.phase ?? 'validate']: 'error' }
      : { validate: 'success', balances },
    specRef: specRefOf(format, flaw?.name),
    tags: [format, ...(flaw ? ['invalid'] : [])],
    traits: [format, ...journal.traits],
  };
}

/** The generators of valid and of invalid journals in one format. */
export function journalGenerators(format: Format): Generator[] {
  const flaws = fc.record({
    name: fc.noBias(fc.noShrink(fc.constantFrom(...flawsOf(format)))),
    before: fc.nat(3),
    variant: fc.noShrink(choices),
    transaction: transactionDrafts(format),
  });
  return [
    {
      name: format,
      cases: drafts(format, 20, episodes(format)).map((draft) => caseOf(format, draft)),
      weight: 10,
    },
    {
      name: `${format}-invalid`,
      cases: fc
        .tuple(drafts(format, 5, episodes(format)), flaws)
        .map(([draft, flaw]) => caseOf(format, draft, flaw)),
      weight: 8,
    },
  ];
}
