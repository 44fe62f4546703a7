// A program may be plain JavaScript, where a mistyped option would otherwise change a run in silence.
import { inspect } from 'node:util';
import { excerpt, InputError } from '../errors.js';
import { didYouMean } from '../suggest.js';

const isText = (value: unknown): boolean => typeof value === 'string';

const SHAPES = {
  'a string': isText,
  'a list of strings': (value) => Array.isArray(value) && value.every(isText),
  'true or false': (value) => typeof value === 'boolean',
  'a whole number': Number.isSafeInteger,
  'a whole number from 1': (value) => Number.isSafeInteger(value) && Number(value) >= 1,
  'a positive number': (value) => typeof value === 'number' && value > 0,
  'a number of milliseconds from 1 to 2147483647': (value) =>
    typeof value === 'number' && value >= 1 && value < 2 ** 31,
  'a function': (value) => typeof value === 'function',
  'an object': (value) => typeof value === 'object' && value !== null,
} satisfies Record<string, (value: unknown) => boolean>;

/** What each option must be. */
export type Shapes<Options> = Record<keyof Required<Options>, keyof typeof SHAPES>;

/** Throws `InputError` for an unknown option, or for one of the wrong type. `within` names their parent. */
export function checkOptions(
  options: object,
  shapes: Record<string, keyof typeof SHAPES>,
  within = '',
): void {
  for (const [name, value] of Object.entries(options)) {
    const shape = Object.hasOwn(shapes, name) ? shapes[name] : undefined;
    if (!shape) {
      const known = Object.keys(shapes);
      const hint = didYouMean(name, known) || ` There are: ${known.join(', ') || 'none'}.`;
      throw new InputError(`there is no option "${within}${name}".${hint}`);
    }
    if (value !== undefined && !SHAPES[shape](value))
      throw new InputError(
        `the option "${within}${name}" must be ${shape}, not ${excerpt(inspect(value), 60)}`,
      );
  }
}
