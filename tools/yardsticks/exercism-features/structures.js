import { exercise, has, is, op, outcome } from './aspects.js';

/**
 * One aspect for each pattern that the input, written as JSON, may match.
 * @param {string} key
 * @param {Record<string, RegExp>} patterns
 * @returns {import('./aspects.js').Aspect[]}
 */
const holds = (key, patterns) =>
  Object.entries(patterns).map(([name, pattern]) => ({
    [name]: (c) => pattern.test(JSON.stringify(c[key])),
  }));

/** The exercises on trees, parsers and objects with state. */
export const structures = [
  exercise('binary-search-tree', [
    op('data,sortedData'),
    ...has('treeData', { repeat: /\b(\d+),.*\b\1\b/, zero: /\b0\b/ }),
  ]),
  exercise('dot-dsl', [outcome, ...has('text', { chain: /-- \w+ --/, comment: /#|\/\//, quoted: /"/ })]),
  exercise('forth', [
    outcome,
    ...holds('instructions', { definition: /: /, capitals: /[A-Z]/, division: /\// }),
  ]),
  exercise('grade-school', [
    op('add,roster,grade'),
    ...holds('students', { repeat: /("\w+").*\1/, 'grade past 9': /\d\d/ }),
  ]),
  exercise('high-scores', [
    op('personalBest,personalTopThree'),
    ...has('scores', { zero: /\b0\b/, tie: /\b(\d+),\1\b/ }),
  ]),
  exercise('ledger', [
    is('locale', 'en_US,nl_NL'),
    is('currency', 'USD,EUR'),
    ...holds('entries', { debit: /:-/, thousands: /\d{6}/ }),
  ]),
  exercise('markdown', has('markdown', { heading: /^#/m, list: /^\*/m, bold: /__/, italic: /(^| )_[^_]/m })),
  exercise('pov', [
    op('fromPov,pathTo'),
    { absent: (c) => c.expected === null },
    ...holds('tree', { large: /n10/ }),
  ]),
  exercise(
    'react',
    holds('operations', { fired: /"expect_callbacks"/, silent: /not_to_be/, removed: /remove/ }),
  ),
  exercise('relative-distance', [
    is('expected', 'null,1,2'),
    ...holds('familyTree', { siblings: /","\w+"\]/ }),
  ]),
  exercise('rest-api', [is('url', '/users,/add,/iou'), ...holds('database', { fraction: /\./, debt: /:-/ })]),
  exercise('satellite', [outcome, { large: (c) => c.preorder.length > 9 }]),
  exercise('scale-generator', [
    op('chromatic,interval'),
    ...has('tonic', { minor: /^[a-g]/, accidental: /../ }),
  ]),
  exercise(
    'sgf-parsing',
    has('encoded', { variations: /\)\(;/, escape: /\\/, tab: /\t/, 'empty value': /\[\]/ }),
  ),
  exercise(
    'simple-linked-list',
    holds('operations', { reverse: /reverse/, refused: /error/, toList: /toList/ }),
  ),
  exercise('split-second-stopwatch', holds('commands', { lap: /"lap"/, reset: /reset/, refused: /error/ })),
  exercise('tree-building', [outcome, { large: (c) => c.records.length > 10 }]),
  exercise('wordy', [outcome, ...has('question', { negative: /-/, zero: / 0/, division: /divided/ })]),
  exercise(
    'zipper',
    holds('operations', { up: /"up"/, value: /set_value/, side: /set_[lr]/, tree: /to_tree/ }),
  ),
];
