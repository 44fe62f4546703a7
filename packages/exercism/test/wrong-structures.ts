import { solutions as sound } from '../src/reference/solutions.ts';

/** A solution that is sound, but for what it first does to one key of its input. */
function misreads(op, mistake, key, edit) {
  const [slug, property] = op.split('/');
  return [op, mistake, (input) => sound[slug][property]({ ...input, [key]: edit(input[key]) })];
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
];
