import fc from 'fast-check';
import type { Draft } from '../draft.js';

const FAULTS = ['wrong-check', 'too-long', 'too-short', 'letter'] as const;

/** Generated cases of isbn-verifier. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.array(fc.nat(9), { maxLength: 9 }),
    fc.option(fc.constantFrom(...FAULTS), { freq: 2 }),
    fc.nat(8),
    fc.boolean(),
  )
  .map(([digits, fault, place, dashes]) => {
    const body = [...digits.join('').padStart(9, '0')];
    const check = body.reduce((sum, digit, at) => sum + Number(digit) * (at + 1), 0);
    body.push('0123456789X'.charAt((check + (fault === 'wrong-check' ? place + 1 : 0)) % 11));
    if (fault === 'too-long') body.splice(place % 2 ? 0 : 10, 0, '0');
    if (fault === 'too-short') body.splice(place, 1);
    if (fault === 'letter') body[place] = place % 2 ? 'X' : 'A';
    const isbn = body.join('');
    return {
      property: 'isValid',
      input: { isbn: dashes ? isbn.replace(/^(.)(...)(....?)(.)/, '$1-$2-$3-$4') : isbn },
      expected: fault === null,
      traits: fault ? [fault] : [],
    };
  });
