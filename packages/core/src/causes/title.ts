import { excerpt } from '../errors.js';
import { harmOf } from '../model/cause.js';
import type { Result } from '../model/report.js';

const MAX_LENGTH = 180;
const MAX_QUOTE = 100;

function whatHappens(result: Result): string {
  const { fault, kind = 'wrong output', sides, rejects, rejection, manner } = result;
  // Neither side of a crosscheck is said to be wrong, and the kind names them.
  if (sides) return kind;
  if (fault === 'hang') return 'Hangs';
  if (fault === 'protocol') return 'Breaks the protocol';
  if (harmOf(result) === 'crash') return 'Crashes';
  if (rejects || manner === 'accepted') return 'Accepts an invalid input';
  if (rejection !== undefined || manner === 'rejected') return 'Rejects a valid input';
  const mistake = kind.replace(/ \([^()]*\)$/, '');
  return mistake.charAt(0).toUpperCase() + mistake.slice(1);
}

function quoted(text: string): string {
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

/** Says what goes wrong, and on which inputs: by their traits, or else as the example describes itself. */
export function titleOf(example: Result, traits: readonly string[]): string {
  const { op, description, sides } = example;
  const words = traits
    .filter((trait) => trait !== op)
    .map((trait) => trait.replaceAll('-', ' ').replace(':', ' '));
  const subject = op.includes('/') ? ` in ${op}` : '';
  const what = `${whatHappens(example)}${subject}`;
  if (words.length > 0) return excerpt(`${what} (${words.join(', ')})`, MAX_LENGTH);
  const about = sides ? '' : description.split('\n', 1)[0]?.replace(/\.$/, '');
  // A description often states the rule, so it must not read as the fault.
  return excerpt(about ? `${what}, failing the test ${quoted(excerpt(about, MAX_QUOTE))}` : what, MAX_LENGTH);
}
