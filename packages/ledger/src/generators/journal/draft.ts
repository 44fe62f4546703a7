// The random choices behind a journal. Any draft makes a true case: a choice that does not fit its place is ignored.
import fc from 'fast-check';

export type Format = 'ledger' | 'hledger';

/** How often each choice is drawn: in both formats, or in Ledger and in hledger. */
type Weights = Record<string, number | readonly [ledger: number, hledger: number]>;

const POSTING_FEATURES = {
  negative: 10,
  fraction: 10,
  zero: 2,
  'huge-number': 2,
  'tiny-number': 2,
  'no-commodity': [1, 2],
  virtual: 4,
  'balanced-virtual': 4,
  'unit-price': 4,
  'total-price': 4,
  assertion: 12,
  'sole-assertion': [0, 5],
  'inclusive-assertion': [0, 6],
  'sole-inclusive-assertion': [0, 4],
  'assertion-price': [0, 2],
  'posting-date': [2, 5],
  'secondary-posting-date': [1, 2],
  'posting-status': 2,
  'posting-comment': 2,
  'posting-tag': 2,
  'comment-line': 2,
  expression: [6, 0],
  'digit-groups': 6,
  exponent: [0, 2],
  'plus-sign': [0, 1],
  'spaced-sign': [0, 1],
  'sign-before-symbol': 3,
  'bare-mark': 2,
  'padded-number': 2,
  'other-side': 2,
  'other-spacing': 2,
  'needless-quotes': 1,
  tabs: 2,
  'odd-spacing': 2,
} as const satisfies Weights;

const PRICE_FEATURES = {
  'lot-price': 3,
  'total-lot-price': 2,
  // Ledger keeps such a lot apart in assertions, which its manual does not say.
  'fixed-lot-price': [0, 1],
  'lot-date': 2,
  'lot-note': [2, 0],
  'virtual-price': 1,
  'negative-price': [0, 2],
  'zero-price': 1,
} as const satisfies Weights;

const TRANSACTION_FEATURES = {
  elided: 14,
  assignment: [6, 9],
  'balancing-first': 4,
  'real-against-virtual': [2, 0],
  'inferred-price': 2,
  'rounded-cost': 2,
  'priced-assignment': [0, 1],
  'same-day': [2, 6],
  backdated: [4, 7],
  'leap-day': 1,
  'yearless-date': 6,
  'date-separator': 3,
  'unpadded-date': 3,
  'secondary-date': 3,
  status: 3,
  code: 2,
  'odd-description': 4,
  'transaction-comment': 2,
  'transaction-tag': 2,
} as const satisfies Weights;

const DIRECTIVES = {
  end: 6,
  'end-file': 6,
  include: 5,
  'include-glob': 2,
  'include-twice': 1,
  'apply-account': 4,
  'apply-tag': [2, 0],
  alias: 5,
  'regex-alias': [0, 4],
  'end-aliases': [0, 4],
  'account-alias': [2, 0],
  'account-payee': [1, 0],
  'account-directive': 2,
  'commodity-directive': 3,
  'default-commodity': [1, 3],
  'decimal-mark': [0, 4],
  year: 3,
  bucket: [3, 0],
  define: [3, 0],
  automated: [9, 1],
  periodic: 2,
  'market-price': 1,
  declaration: 1,
  'comment-block': 2,
  'top-level-comment': 2,
} as const satisfies Weights;

const STYLES = {
  'decimal-comma': 4,
  crlf: 2,
  'no-final-newline': 2,
  'no-blank-lines': 2,
  'blank-line-with-spaces': 1,
  'byte-order-mark': [0, 1],
} as const satisfies Weights;

export type Style = keyof typeof STYLES;
export type DirectiveKind = keyof typeof DIRECTIVES;

export interface PostingDraft {
  account: number;
  commodity: number;
  digits: number;
  /** Picks among the variants of each feature. */
  choice: number;
  features: (keyof typeof POSTING_FEATURES)[];
  priceFeatures: (keyof typeof PRICE_FEATURES)[];
}

export interface TransactionDraft {
  kind: 'transaction';
  choice: number;
  features: (keyof typeof TRANSACTION_FEATURES | 'many-postings')[];
  first: PostingDraft;
  others: PostingDraft[];
  /** How the postings that balance the rest are written. */
  balancing: PostingDraft;
}

export interface DirectiveDraft {
  kind: DirectiveKind;
  choice: number;
}

export type Step = TransactionDraft | DirectiveDraft;

export interface Draft {
  steps: Step[];
  /** Picks the names of the three commodities. */
  symbols: [number, number, number];
  styles: Style[];
}

/** One of a list, by a choice of any size. */
export const pick = <T>(list: readonly T[], choice: number): T => list[choice % list.length] as T;

/** Unbiased, since the edges of a choice are no more interesting than its middle. */
export const choices = fc.noBias(fc.nat(5039));

function weighted<W extends Weights>(weights: W, format: Format): fc.Arbitrary<keyof W> {
  const names = Object.entries(weights).flatMap(([name, weight]) =>
    Array<keyof W>(typeof weight === 'number' ? weight : weight[format === 'ledger' ? 0 : 1]).fill(name),
  );
  return fc.noBias(fc.noShrink(fc.constantFrom(...names)));
}

const upTo = <T>(maxLength: number, item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
  fc.noBias(fc.array(item, { maxLength, size: 'max' }));

export function transactionDrafts(format: Format): fc.Arbitrary<TransactionDraft> {
  const posting = fc.record({
    account: fc.nat(23),
    commodity: fc.nat(5),
    digits: fc.oneof(
      { withCrossShrink: true },
      fc.integer({ min: 1, max: 20 }),
      fc.integer({ min: 1, max: 2e6 }),
    ),
    choice: choices,
    features: upTo(6, weighted(POSTING_FEATURES, format)),
    priceFeatures: upTo(2, weighted(PRICE_FEATURES, format)),
  });
  const feature = fc.oneof(
    { arbitrary: weighted(TRANSACTION_FEATURES, format), weight: 400 },
    { arbitrary: fc.constant('many-postings' as const), weight: 1 },
  );
  return fc.record({
    kind: fc.constant('transaction'),
    features: upTo(6, feature),
    others: upTo(2, posting),
    first: posting,
    balancing: posting,
    choice: choices,
  });
}

export function drafts(
  format: Format,
  maxSteps: number,
  episodes: fc.Arbitrary<Step[]>,
): fc.Arbitrary<Draft> {
  const directive = fc.record({ kind: weighted(DIRECTIVES, format), choice: choices });
  const alone = (step: fc.Arbitrary<Step>) => ({ arbitrary: step.map((value) => [value]), weight: 3 });
  const runs = fc.oneof(alone(transactionDrafts(format)), alone(directive), episodes);
  return fc.record({
    steps: upTo(maxSteps, runs).map((steps) => steps.flat()),
    symbols: fc.noBias(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(7))),
    styles: upTo(3, weighted(STYLES, format)),
  });
}
