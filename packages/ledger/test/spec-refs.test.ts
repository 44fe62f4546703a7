import { expect, test } from 'vitest';
import { FLAWS } from '../src/generators/beancount/flaws.js';
import { SYNTAX_FLAWS } from '../src/generators/beancount/syntax-flaws.js';
import { FAULTS } from '../src/generators/faults.js';
import { flawsOf } from '../src/generators/journal/flaws.js';
import { specRefOf } from '../src/generators/spec-refs.js';
import { rulesOf } from '../src/rules/index.js';

test.for([
  {
    format: 'beancount',
    flaws: [...Object.keys(FAULTS), ...[...FLAWS, ...SYNTAX_FLAWS].map(([name]) => name)],
  },
  { format: 'ledger', flaws: flawsOf('ledger') },
  { format: 'hledger', flaws: flawsOf('hledger') },
])('every generated $format flaw links to a rule narrower than the whole format', ({ format, flaws }) => {
  const urlOf = (flaw) => rulesOf({ specRef: specRefOf(format, flaw) })[0].url;
  expect(flaws.filter((flaw) => [undefined, urlOf()].includes(urlOf(flaw)))).toEqual([]);
});
