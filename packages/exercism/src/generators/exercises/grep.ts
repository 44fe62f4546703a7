import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists, oneTo, upTo } from '../lists.js';

/** Each search string, with a line that it would match if it were a pattern, or that nearly holds it. */
const searches = eachKind<readonly [string, string]>(
  inTurn(['cat', 'cut'], ['Cat', 'Ca t'], ['a cat', 'cat a'], ['cat ', 'cat'], ['c:t', 'c']),
  inTurn(
    ['c.t', 'cut'],
    ['c(t', 'ct'],
    ['ca*t', 'ct'],
    ['^cat', 'cat'],
    ['cat$', 'cat'],
    ['c|t', 'c'],
    ['[ct]', 't'],
    ['c\\wt', 'cat'],
  ),
);

const line = fc.record({
  core: fc.constantFrom('same', 'same', 'upper', 'lower', 'near', 'twice', 'blank'),
  before: fc.constantFrom('', '', '', '', 'x ', 's', ' '),
  after: fc.constantFrom('', '', '', '', ' Y', 's', ' '),
});
const file = fc.record({
  lines: eachKind(upTo(2, line), oneTo(6, line), oneTo(14, line), lists(line, 120)),
  endsInBreak: inTurn(true, true, false),
});

const FLAGS = ['-n', '-i', '-v', '-x', '-l'];
// Every set of flags has its turn. Those without -l, which hides the lines, come twice.
const flagSets = inTurn(
  ...Array.from({ length: 32 }, (_, bits) => FLAGS.filter((_flag, at) => (bits >> at) & 1)).flatMap((set) =>
    set.includes('-l') ? [set] : [set, set.toReversed()],
  ),
);
// One name is a part of an earlier one.
const NAMES = ['poem.txt', 'epic.txt.old', 'epic.txt', 'Ode.txt'];

/** Generated cases of grep. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(searches, flagSets, eachKind(oneTo(1, file), oneTo(4, file), fc.tuple(file, file)))
  .map(([[pattern, near], flags, drawn]) => {
    const has = (flag: string) => flags.includes(flag);
    const cores = {
      same: pattern,
      upper: pattern.toUpperCase(),
      lower: pattern.toLowerCase(),
      near,
      twice: `${pattern} ${pattern}`,
      blank: '',
    };
    const fold = (text: string) => (has('-i') ? text.toUpperCase() : text);
    const files: Record<string, string> = {};
    const output = new Map<string, string>();
    for (const [index, { lines, endsInBreak }] of drawn.entries()) {
      const name = NAMES[index] ?? '';
      const written = lines.map(({ core, before, after }) => before + cores[core] + after);
      const whole = written.map((text) => `${text}\n`).join('');
      files[name] = endsInBreak || written.at(-1) === '' ? whole : whole.slice(0, -1);
      for (const [at, text] of written.entries()) {
        const around = fold(text).split(fold(pattern));
        const hit = has('-x') ? around.join('/') === '/' : around.length > 1;
        if (hit === has('-v')) continue;
        const parts = [text];
        if (has('-n')) parts.unshift(String(at + 1));
        if (drawn.length > 1) parts.unshift(name);
        if (has('-l')) output.set(name, name);
        else output.set(`${name}:${at}`, parts.join(':'));
      }
    }
    return {
      property: 'grep',
      input: { pattern, flags, files: Object.keys(files) },
      files,
      expected: [...output.values()],
      traits: [
        ...flags.map((flag) => `flag${flag}`),
        ...(/[^\w :]/.test(pattern) ? ['regex-character'] : []),
      ],
    };
  });
