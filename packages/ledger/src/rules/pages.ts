import type { Dialect } from '../domain/dialects.js';

/** Each format's folder in the PTA standards. */
export const ROOTS: Record<Dialect, string> = {
  beancount: 'formats/beancount/v3',
  ledger: 'formats/ledger/v1',
  hledger: 'formats/hledger/v1',
};

/** The folders under `conversions`. Each covers both directions. */
export const CONVERSIONS = ['beancount-hledger', 'beancount-ledger', 'ledger-hledger'];

const pathsIn = (text: string): string[] => text.trim().split(/\s+/);

/** The pages in those folders at the pinned commit, without `.md`. */
export const PAGES: Record<Dialect, string[]> = {
  beancount: pathsIn(`
    README bql/functions bql/spec spec/addendum spec/amounts spec/booking spec/costs spec/directives/balance
    spec/directives/close spec/directives/commodity spec/directives/custom spec/directives/document
    spec/directives/event spec/directives/include spec/directives/note spec/directives/open
    spec/directives/option spec/directives/pad spec/directives/plugin spec/directives/price
    spec/directives/query spec/directives/transaction spec/errors spec/includes spec/introduction spec/lexical
    spec/metadata spec/posting spec/prices spec/syntax spec/tags-links spec/tolerances
    spec/validation/accounts spec/validation/balance spec/validation/commodities spec/validation/duplicates
  `),
  ledger: pathsIn(`
    README spec/advanced/automated spec/advanced/effective-dates spec/advanced/expressions
    spec/advanced/periodic spec/advanced/virtual spec/amounts spec/costs spec/directives/account
    spec/directives/alias spec/directives/assert spec/directives/bucket spec/directives/check
    spec/directives/commodity spec/directives/default spec/directives/include spec/directives/payee
    spec/directives/price spec/directives/tag spec/directives/transaction spec/directives/year spec/errors
    spec/implicit spec/includes spec/introduction spec/lexical spec/lots spec/metadata spec/posting
    spec/syntax spec/tags spec/validation/accounts spec/validation/balance
  `),
  hledger: pathsIn(`
    README spec/advanced/assertions spec/advanced/auto-postings spec/advanced/forecasting spec/amounts
    spec/costs spec/directives/account spec/directives/commodity spec/directives/decimal-mark
    spec/directives/include spec/directives/payee spec/directives/tag spec/directives/transaction spec/errors
    spec/includes spec/introduction spec/lexical spec/metadata spec/posting spec/syntax spec/tags
  `),
};
