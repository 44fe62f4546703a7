import { spawnSync } from 'node:child_process';
import { Crash } from './proofs.js';

/** @import { Adapters } from './adapter.js' */
/** @import { Exercises, Tree } from './conversions-types.js' */

/**
 * @param {Tree} tree
 * @returns {object}
 */
const branches = (tree) =>
  'value' in tree ? { v: tree.value, l: branches(tree.left), r: branches(tree.right) } : tree;
/** @param {number} number */
const pad = (number, width = 2) => String(number).padStart(width, '0');

/**
 * Exercises whose proof is a function with another form of arguments or result.
 * @type {Adapters<Exercises>}
 */
export const conversions = {
  'all-your-base': {
    rebase: (proof, input) => proof.convert(input.digits, input.inputBase, input.outputBase),
  },
  dominoes: { canChain: (proof, input) => proof.chain(input.dominoes) !== null },
  gigasecond: {
    add: (proof, { moment }) =>
      proof
        .gigasecond(new Date(moment.includes('T') ? `${moment}Z` : moment))
        .toISOString()
        .slice(0, 19),
  },
  grep: {
    grep(proof, input) {
      const run = spawnSync(process.execPath, [proof.script, ...input.flags, input.pattern, ...input.files], {
        encoding: 'utf8',
      });
      if (run.status !== 0) throw new Crash(run.stderr);
      return lines(run.stdout);
    },
  },
  ledger: {
    formatEntries(proof, input) {
      const entries = input.entries.map((entry) =>
        proof.createEntry(entry.date, entry.description, entry.amountInCents),
      );
      return proof.formatEntries(input.currency, input.locale.replace('_', '-'), entries).split('\n');
    },
  },
  meetup: {
    meetup(proof, input) {
      const date = proof.meetup(input.year, input.month, input.week, input.dayofweek);
      return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
    },
  },
  'nucleotide-count': {
    nucleotideCounts(proof, input) {
      const [A, C, G, T] = proof.countNucleotides(input.strand).split(' ').map(Number);
      return { A, C, G, T };
    },
  },
  'ocr-numbers': { convert: (proof, input) => proof.convert(input.rows.join('\n')) },
  prism: { findSequence: (proof, input) => ({ sequence: proof.findSequence(input.start, input.prisms) }) },
  proverb: { recite: (proof, input) => lines(proof.proverb(...input.strings)) },
  'pythagorean-triplet': {
    tripletsWithSum: (proof, input) => proof.triplets({ sum: input.n }).map((triplet) => triplet.toArray()),
  },
  'relative-distance': {
    degreeOfSeparation(proof, input) {
      const degree = proof.degreesOfSeparation(input.familyTree, input.personA, input.personB);
      return degree === -1 ? null : degree;
    },
  },
  'resistor-color': { colors: (proof) => proof.COLORS },
  'run-length-encoding': { consistency: (proof, input) => proof.decode(proof.encode(input.string)) },
  satellite: {
    treeFromTraversals: (proof, input) => branches(proof.treeFromTraversals(input.preorder, input.inorder)),
  },
  'space-age': { age: (proof, input) => proof.age(input.planet.toLowerCase(), input.seconds) },
  tournament: { tally: (proof, input) => lines(proof.tournamentTally(input.rows.join('\n'))) },
  'twelve-days': {
    recite: (proof, input) => lines(proof.recite(input.startVerse, input.endVerse)).filter(Boolean),
  },
  'two-fer': { twoFer: (proof, input) => proof.twoFer(input.name ?? undefined) },
};

/**
 * A text as the list of its lines.
 * @param {string} text
 */
export function lines(text) {
  return text === '' ? [] : text.replace(/\n+$/, '').split('\n');
}
