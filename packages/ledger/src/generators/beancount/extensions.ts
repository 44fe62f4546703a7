/** Traits for what Beancount has and the standards do not ask for. A reader may refuse a ledger that has one. */
export const EXTENSIONS = [
  'glob',
  'precise-interpolation',
  'currency-from-account',
  'inferred-total-part',
  'inferred-unit-part',
  'inferred-total-price',
  'inferred-cost-currency',
  'inferred-price-currency',
  'cost-without-currency',
  'price-without-currency',
];
