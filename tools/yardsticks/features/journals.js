// The features of Ledger and hledger journals, from the chapters on the journal format in each tool's manual.

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const BOTH = words(`
  leap-day yearless-date date-separator unpadded-date secondary-date same-day backdated posting-date
  secondary-posting-date status posting-status code odd-description transaction-comment transaction-tag
  posting-comment posting-tag comment-line top-level-comment comment-block open-comment-block
  child-account parent-account similar-account lowercase-account space-in-account non-ascii-account
  punctuation-in-account virtual balanced-virtual elided elided-commodities balancing-first many-postings
  negative fraction zero huge-number tiny-number digit-groups decimal-comma bare-mark padded-number
  sign-before-symbol no-commodity leading-symbol other-side other-spacing quoted-commodity needless-quotes
  non-ascii-commodity lowercase-commodity
  unit-price total-price virtual-price zero-price inferred-price rounded-cost lot-price total-lot-price lot-date
  assertion assignment
  include include-folder include-glob include-twice nested-include after-include apply-account end-apply alias
  account-directive commodity-directive default-commodity year market-price declaration automated periodic
  tabs odd-spacing crlf no-final-newline no-blank-lines blank-line-with-spaces
`);

const LEDGER = words(`
  bare-zero-assertion real-against-virtual lot-note expression define bucket single-posting apply-tag account-alias
  account-payee automated-by-account automated-by-logic automated-by-payee automated-by-tag automated-by-amount
  automated-by-date automated-by-kind automated-factor automated-pair automated-fixed-amount automated-expression
  automated-account-name
`);

const HLEDGER = words(`
  sole-assertion inclusive-assertion sole-inclusive-assertion sole-assignment inclusive-assignment
  sole-inclusive-assignment assertion-in-other-commodity assertion-price priced-assignment negative-price
  fixed-lot-price exponent plus-sign spaced-sign regex-alias end-aliases decimal-mark byte-order-mark
`);

/** @type {import('../pairs.js').FeatureList[]} */
export const lists = Object.entries({ ledger: LEDGER, hledger: HLEDGER }).map(([format, own]) => ({
  kit: 'ledger',
  part: format,
  generators: [format, `${format}-invalid`],
  features: [...BOTH, ...own],
}));
