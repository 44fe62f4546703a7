import { spawnSync } from 'node:child_process';
import { Crash } from './proofs.js';

const branches = (tree) =>
  'value' in tree ? { v: tree.value, l: branches(tree.left), r: branches(tree.right) } : tree;
const pad = (number, width = 2) => String(number).padStart(width, '0');

/** Exercises whose proof is a function with another form of arguments or result. */
export const conversions = {
  'all-your-base': { rebase: (m, i) => m.convert(i.digits, i.inputBase, i.outputBase) },
  dominoes: { canChain: (m, i) => m.chain(i.dominoes) !== null },
  gigasecond: {
    add: (m, { moment }) =>
      m
        .gigasecond(new Date(moment.includes('T') ? `${moment}Z` : moment))
        .toISOString()
        .slice(0, 19),
  },
  grep: {
    grep(m, i) {
      const run = spawnSync(process.execPath, [m.script, ...i.flags, i.pattern, ...i.files], {
        encoding: 'utf8',
      });
      if (run.status !== 0) throw new Crash(run.stderr);
      return lines(run.stdout);
    },
  },
  ledger: {
    formatEntries(m, i) {
      const entries = i.entries.map((entry) =>
        m.createEntry(entry.date, entry.description, entry.amountInCents),
      );
      return m.formatEntries(i.currency, i.locale.replace('_', '-'), entries).split('\n');
    },
  },
  meetup: {
    meetup(m, i) {
      const date = m.meetup(i.year, i.month, i.week, i.dayofweek);
      return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
    },
  },
  'nucleotide-count': {
    nucleotideCounts(m, i) {
      const [A, C, G, T] = m.countNucleotides(i.strand).split(' ').map(Number);
      return { A, C, G, T };
    },
  },
  'ocr-numbers': { convert: (m, i) => m.convert(i.rows.join('\n')) },
  prism: { findSequence: (m, i) => ({ sequence: m.findSequence(i.start, i.prisms) }) },
  proverb: { recite: (m, i) => lines(m.proverb(...i.strings)) },
  'pythagorean-triplet': {
    tripletsWithSum: (m, i) => m.triplets({ sum: i.n }).map((triplet) => triplet.toArray()),
  },
  'relative-distance': {
    degreeOfSeparation(m, i) {
      const degree = m.degreesOfSeparation(i.familyTree, i.personA, i.personB);
      return degree === -1 ? null : degree;
    },
  },
  'resistor-color': { colors: (m) => m.COLORS },
  'run-length-encoding': { consistency: (m, i) => m.decode(m.encode(i.string)) },
  satellite: { treeFromTraversals: (m, i) => branches(m.treeFromTraversals(i.preorder, i.inorder)) },
  'space-age': { age: (m, i) => m.age(i.planet.toLowerCase(), i.seconds) },
  tournament: { tally: (m, i) => lines(m.tournamentTally(i.rows.join('\n'))) },
  'twelve-days': { recite: (m, i) => lines(m.recite(i.startVerse, i.endVerse)).filter(Boolean) },
  'two-fer': { twoFer: (m, i) => m.twoFer(i.name ?? undefined) },
};

/** A text as the list of its lines. */
export function lines(text) {
  return text === '' ? [] : text.replace(/\n+$/, '').split('\n');
}
