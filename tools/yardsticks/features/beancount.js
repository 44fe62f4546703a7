// What a valid Beancount ledger can have, by the names of the generators' traits, and the checks that one can fail.

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const BOOKING = words(`
  FIFO LIFO HIFO STRICT_WITH_SIZE NONE cost sale short total-cost compound-cost zero-cost lot-date label cost-order
  by-cost by-date by-label part-of-lot several-lots several-trades date-tie cost-tie merged-lots purchase-first
  many-lots second-commodity second-cost-currency lot-transfer stock-split units-beside-lots cost-and-price`);
const AMOUNTS = words(`
  price total-price zero-price zero-amount whole-number fractional-units digit-groups plus-sign expression
  inexact-division huge-number tiny-number several-currencies`);
const INTERPOLATION = words(`
  elided elided-early elided-number elided-currency currency-from-account inferred-cost inferred-price inferred-units
  rounded at-tolerance`);
const ASSERTIONS = words(`
  balance balance-same-day subaccounts assertion-at-tolerance explicit-tolerance coarse-assertion repeated-assertion
  pad second-pad pad-currencies smallest-pad`);
const DIRECTIVES = words(`
  open-same-day close close-same-day note-after-close currency-list note event query price-directive commodity custom
  document no-postings`);
const OPTIONS = words(`
  booking-option tolerance-multiplier default-tolerance star-tolerance tolerance-from-cost precise-interpolation
  renamed-root documents-option option-twice option-in-include options-last auto-accounts`);
const SYNTAX = words(`
  out-of-order include nested-include glob pushtag pushmeta metadata posting-metadata tags payee pending-flag
  txn-keyword posting-flag escaped-quote multi-line-string non-ascii-string non-ascii-account punctuated-currency
  slashed-date short-date crlf no-final-newline tab-indent trailing-comment indented-comment heading`);
const CHECKS = words(`
  unbalanced false-assertion never-opened opened-late closed-early other-currency opened-twice closed-twice
  closed-unopened oversold sold-twice ambiguous-lot no-such-lot negative-cost two-elided two-gaps unknown-cost
  pad-without-assertion pad-without-gap pad-replaced pad-on-assertion-day pad-used-up
  commodity-twice missing-document`);

/** Features that several traits stand for. */
const KINDS = {
  expression: words('sum difference precedence quotient quotient-times parentheses negation minus-negative'),
  'huge-number': words('past-32-bits past-53-bits past-64-bits'),
  'inferred-cost': words('empty-cost inferred-total-part inferred-unit-part'),
};

/** @param {{ traits?: string[] }} generated */
function featuresOf({ traits = [] }) {
  const kinds = Object.entries(KINDS).filter(([, members]) => members.some((one) => traits.includes(one)));
  return [...traits, ...kinds.map(([kind]) => kind)];
}

/** @type {import('../pairs.js').FeatureList[]} */
export const lists = [
  {
    kit: 'ledger',
    part: 'valid',
    generators: ['beancount-books', 'beancount-trades', 'beancount-lots', 'beancount-tolerances'],
    features: [...BOOKING, ...AMOUNTS, ...INTERPOLATION, ...ASSERTIONS, ...DIRECTIVES, ...OPTIONS, ...SYNTAX],
    featuresOf,
    excludes: (a, b) => a === 'nested-include' && b === 'glob',
  },
  {
    kit: 'ledger',
    part: 'invalid',
    generators: ['beancount-checks'],
    features: [...CHECKS, ...words('include out-of-order cost price elided pad balance renamed-root crlf')],
    excludes: (a, b) => CHECKS.includes(a) && CHECKS.includes(b),
  },
];
