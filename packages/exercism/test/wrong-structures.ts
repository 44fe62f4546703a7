import { solutions as sound } from '../src/reference/solutions.ts';

/** A solution that is sound, but for what it first does to one key of its input. */
function misreads(op, mistake, key, edit) {
  const [slug, property] = op.split('/');
  return [op, mistake, (input) => sound[slug][property]({ ...input, [key]: edit(input[key]) })];
}

/** A solution that is sound, but for what it then does to its result. */
function miswrites(op, mistake, edit) {
  const [slug, property] = op.split('/');
  return [op, mistake, (input) => edit(sound[slug][property](input), input)];
}

/** Mistakes in the exercises on trees, parsers and objects with state. */
export const WRONG_STRUCTURES = [
  misreads('binary-search-tree/data', 'drops zero', 'treeData', (all) => all.filter((item) => item !== '0')),
  misreads('forth/evaluate', 'pushes no zero', 'instructions', (lines) =>
    lines.map((line) => line.replace(/^0 /, '')),
  ),
  misreads('grade-school/roster', 'sorts grades as text', 'students', (all) =>
    all.map(([name, grade]) => [name, grade < 10 ? grade : grade / 10 + 0.01]),
  ),
  misreads('markdown/parse', 'keeps a list open across a heading', 'markdown', (text) =>
    text.replace(/^(\* .*\n)(#+ .*)\n(\* .*)$/m, '$1$3\n$2'),
  ),
  misreads('scale-generator/interval', 'stops after three augmented steps', 'intervals', (steps) =>
    steps.replace(/^((?:[mM]*A){3}).*/, '$1'),
  ),
  misreads('dot-dsl/parse', 'allows only letters in a name', 'text', (lines) =>
    lines.map((line) => line.replace(/\bn\d/, '?')),
  ),
  miswrites('high-scores/personalTopThree', 'takes zero for no score', (top) => top.filter(Boolean)),
  miswrites('ledger/formatEntries', 'drops zeros after a thousands mark', (lines) =>
    lines.map((line) => line.replace(/(\d[.,])00(\d[.,])/, '$1$2')),
  ),
  misreads('ledger/formatEntries', 'cuts a description that just fits', 'entries', (all) =>
    all.map((one) => ({ ...one, description: one.description.replace(/^.{25}$/, '$& ') })),
  ),
  miswrites('pov/pathTo', 'goes through the root to a descendant', (path, { from, to, tree }) => {
    const fromRoot = sound.pov.pathTo({ from: tree.label, to, tree }) ?? [];
    const above = fromRoot.slice(0, Math.max(fromRoot.indexOf(from), 0));
    return above.length > 0 ? [from, ...above.toReversed(), ...fromRoot.slice(1)] : path;
  }),
  miswrites('react/react', 'calls no callback with zero', (results) =>
    results.map((result) => {
      if (result === null || typeof result !== 'object') return result;
      return Object.fromEntries(Object.entries(result).filter(([, value]) => value !== 0));
    }),
  ),
  miswrites(
    'relative-distance/degreeOfSeparation',
    'links only siblings next to each other',
    (degree, input) => {
      const areApart = (names) =>
        [input.personA, input.personB].every((name) => names.includes(name)) &&
        Math.abs(names.indexOf(input.personA) - names.indexOf(input.personB)) > 1;
      return Object.values(input.familyTree).some(areApart) ? 2 : degree;
    },
  ),
  miswrites('rest-api/get', 'keeps the order of the database', ({ users }, { database }) => ({
    users: database.users.filter((user) => users.includes(user)),
  })),
  misreads('rest-api/post', 'lends whole amounts', 'payload', (loan) =>
    loan.amount ? { ...loan, amount: Math.trunc(loan.amount) } : loan,
  ),
  [
    'satellite/treeFromTraversals',
    'returns early for an empty preorder',
    (input) => (input.preorder.length === 0 ? {} : sound.satellite.treeFromTraversals(input)),
  ],
  misreads('sgf-parsing/parse', 'takes only a tab for other whitespace', 'encoded', (text) =>
    text.replace(/[\f\v]/g, '?'),
  ),
  miswrites(
    'simple-linked-list/list',
    'takes a zero at the head for an empty list',
    (results, { operations }) =>
      results.map((result, at) =>
        result === 0 && operations[at].operation === 'peek' ? { error: 'list is empty' } : result,
      ),
  ),
  miswrites('split-second-stopwatch/time', 'drops a lap of no time', (results) =>
    results.map((result) => (Array.isArray(result) ? result.filter((lap) => lap !== '00:00:00') : result)),
  ),
  miswrites('tree-building/buildTree', 'sorts ids as text', (tree) => {
    tree.node?.children.sort((a, b) => String(a.recordId).localeCompare(String(b.recordId)));
    return tree;
  }),
  miswrites('wordy/answer', 'counts in 32 bits', (answer) => answer | 0),
  misreads('zipper/expectedValue', 'does not set a value of zero', 'operations', (steps) =>
    steps.filter(({ item }) => item !== 0),
  ),
];
