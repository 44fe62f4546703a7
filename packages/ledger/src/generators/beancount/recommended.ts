// What Beancount does and the suite only recommends.
import type { Step } from './books.js';
import { EXTENSIONS } from './extensions.js';
import { amount, DAY, dated, flawsOf, header, oneOf } from './syntax-flaws.js';

const postings = (...lines: string[]): string => [`${DAY} * "x"`, ...lines].join('\n  ');
const against = (...pairs: [till: string, equity: string][]): Step[] =>
  oneOf(pairs.map(([till, equity]) => postings(`Assets:Till  ${till}`, `Equity:Till  ${equity}`)));

export const RECOMMENDED_SYNTAX = flawsOf({
  'negative-price': amount('1 OAK @ -2 USD', '-2 OAK @@ -0.01 USD', '1 OAK {5 USD} @ -5 USD'),
  'repeated-cost-part': amount(
    '1 OAK {5 USD, 6 USD}',
    '1 OAK {5 USD, "a", "b"}',
    '1 OAK {5 USD, 2020-01-01, 2020-01-02}',
  ),
  'compound-total-cost': amount('2 OAK {{5 # 1 USD}}'),
  'price-in-other-currency': amount('1 OAK {5 USD} @ 6 EUR'),
  'pipe-in-header': header('* "a" | "b"'),
  'tag-after-posting': amount('1 USD\n  #tag', '1 USD\n  ^link'),
  'plugin-as-option': oneOf(['option "plugin" "beancount.plugins.auto_accounts"']),
});

export const RECOMMENDED_CHECKS = flawsOf({
  'asserts-other-currency': dated('open Assets:Box SEK\n2200-01-02 balance Assets:Box 0 GBP'),
  'assertions-disagree': dated(
    `balance Assets:Till 0.00 ~ 0.1 USD\n${DAY} balance Assets:Till 0.02 ~ 0.1 USD`,
  ),
  'old-multiplier-name': oneOf(['option "inferred_tolerance_multiplier" "0.5"']),
  'zero-units-at-cost': against(['0 OAK {5 USD}', '0 USD']),
  'negative-inferred-rate': against(['2 EUR @ USD', '5 USD'], ['2 OAK {}', '5 USD']),
  'units-from-total-price': against(['EUR @@ 5 USD', '-5 USD']),
  'no-currency-to-infer': against(['5', '-5'], ['1 @ 5 USD', '-5 USD']),
  'pads-lots': oneOf([
    `${postings('Assets:Till  1 OAK {5 USD}', 'Equity:Till')}
2200-01-02 pad Assets:Till Equity:Till
2200-01-03 balance Assets:Till 2 OAK`,
  ]),
});

/** A case with one of these traits is recommended, not required. */
export const RECOMMENDED = [
  ...EXTENSIONS,
  'capped-tolerance',
  'pad-within-tolerance',
  'sale-by-compound-cost',
  ...[...RECOMMENDED_SYNTAX, ...RECOMMENDED_CHECKS].map(([name]) => name),
];
