// What a converter has to carry from one format to another, by the format of the source.

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const ALL = words(`
  elided two-currencies unit-price total-price uneven-total-price sale-at-total-price buy rounded-cost
  rounded-omission omitted-first huge-number tiny-number mixed-precision lone-comma digit-groups
  assertion padding assertion-within-day assertion-on-parent same-day shuffled include crlf
  digit-led-account non-ascii-account one-letter-commodity
  quote-in-description backslash-in-description empty-description quote-in-metadata backslash-in-metadata
  posting-status market-price
`);

const JOURNALS = words(`
  sell inferred-price display-precision no-commodity decimal-comma symbol-commodity lowercase-commodity
  non-ascii-commodity quoted-commodity commodities-alike backdated-assertion backdated-assignment
  lowercase-account space-in-account punctuation-in-account other-root top-level-account
  accounts-alike-but-for-case accounts-alike-but-for-punctuation virtual balanced-virtual alias parent-alias
  apply-account default-year include-glob odd-metadata-key code-and-status secondary-date comment-block periodic
`);

const LOTS = words('total-cost cost-and-price lot-details expression date-in-metadata');

const OWN = {
  beancount: [
    ...LOTS,
    ...words(`
      assertion-within-tolerance assertion-on-lots pad-before-entries pad-two-currencies digit-in-commodity
      punctuation-in-commodity newline-in-description bracket-in-description newline-in-metadata payee-and-tags
      other-directives
    `),
  ],
  ledger: [...JOURNALS, ...LOTS, ...words('account-alias bucket automated')],
  hledger: [
    ...JOURNALS,
    ...words(`
      decimal-mark default-commodity declared-groups space-groups exponent sole-assertion inclusive-assertion
      regex-alias
    `),
  ],
};

/** @type {import('../pairs.js').FeatureList[]} */
export const lists = Object.entries(OWN).map(([from, own]) => ({
  kit: 'ledger',
  part: from,
  generators: Object.keys(OWN).map((to) => `${from}-to-${to}`),
  features: [...ALL, ...own],
}));
