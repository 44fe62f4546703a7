// A bug in a directive's scope needs several steps in the right order, which chance seldom gives.
import fc from 'fast-check';
import {
  choices,
  type DirectiveDraft,
  type DirectiveKind,
  type Format,
  type PostingDraft,
  type Step,
  type TransactionDraft,
  transactionDrafts,
} from './draft.js';

/** What makes a transaction depend on a directive: its own features, and those of its first posting. */
type Probe = [DirectiveKind, TransactionDraft['features'], PostingDraft['features']];

const BOTH: Probe[] = [
  ['alias', [], []],
  ['apply-account', [], []],
  ['year', ['yearless-date'], ['assertion']],
  ['commodity-directive', [], ['digit-groups']],
];

const PROBES: Record<Format, Probe[]> = {
  ledger: [
    ...BOTH,
    ['bucket', ['elided'], []],
    ['define', [], ['expression']],
    ['automated', ['odd-description'], ['assertion']],
    ['alias', [], []],
  ],
  hledger: [
    ...BOTH,
    ['regex-alias', [], []],
    ['default-commodity', [], ['no-commodity']],
    ['decimal-mark', [], ['digit-groups']],
    ['year', ['yearless-date'], ['assertion']],
  ],
};

/** Usually there, and it shrinks away. */
const usually = <T>(item: fc.Arbitrary<T>, freq = 5): fc.Arbitrary<T | undefined> =>
  fc.noBias(fc.option(item, { nil: undefined, freq }));

const directive = (kind: DirectiveKind): fc.Arbitrary<DirectiveDraft> =>
  choices.map((choice) => ({ kind, choice }));

function probed(draft: TransactionDraft, [, features, ofPosting]: Probe): TransactionDraft {
  const first = { ...draft.first, features: [...draft.first.features, ...ofPosting] };
  return { ...draft, features: [...draft.features, ...features], first, others: [] };
}

/** A directive, and the same again in an included file, with transactions that depend on them inside and after it. */
export function episodes(format: Format): fc.Arbitrary<Step[]> {
  const transactions = transactionDrafts(format);
  const episode = (probe: Probe): fc.Arbitrary<Step[]> => {
    const own = usually(directive(probe[0]));
    const transaction = usually(
      fc
        .tuple(transactions, usually(fc.constant(probe)))
        .map(([draft, drawn]) => (drawn ? probed(draft, drawn) : draft)),
    );
    const [include, end] = [usually(directive('include'), 4), usually(directive('end-file'))];
    return fc
      .tuple(own, include, transaction, own, transaction, end, transaction)
      .map((steps) => steps.filter((step) => step !== undefined));
  };
  return fc.noBias(fc.oneof(...PROBES[format].map(episode)));
}
