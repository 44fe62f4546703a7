import fc from 'fast-check';
import type { Draft } from '../draft.js';

const DOUBLED = '0246813579';

/** Generated cases of luhn. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.array(fc.nat(9), { maxLength: 24, size: 'max' }),
    fc.oneof(fc.constant(0), fc.nat(9)),
    fc.constantFrom('', ' ', '  ', '', ' ', '-', 'a', ':', '.'),
    fc.nat(24),
  )
  .map(([body, error, extra, at]): Draft => {
    const sum = body.reduce(
      (total, digit, place) => total + ((body.length - place) % 2 ? Number(DOUBLED[digit]) : digit),
      0,
    );
    const digits = body.join('') + ((sum * 9 + error) % 10);
    const stray = extra.trim() !== '';
    return {
      property: 'valid',
      input: { value: digits.slice(0, at) + extra + digits.slice(at) },
      expected: body.length > 0 && error === 0 && !stray,
      traits: stray ? ['non-digit'] : [],
    };
  });
