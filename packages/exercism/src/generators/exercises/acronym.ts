import fc from 'fast-check';
import type { Draft } from '../draft.js';

const word = fc.record({
  gap: fc.constantFrom(' ', '-', '  ', ' - ', '--'),
  before: fc.constantFrom('', '_', '"', '(', "'"),
  initial: fc.constantFrom(...'AaBbZz'),
  rest: fc.constantFrom('', 'nt', 'NT', "t's"),
  after: fc.constantFrom('', ',', '!', '_', ')', '.'),
});

/** Generated cases of acronym. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(word, fc.array(word, { maxLength: 5 }))
  .map(([first, others]) => {
    const words = [{ ...first, gap: '' }, ...others];
    return {
      property: 'abbreviate',
      input: { phrase: words.map((w) => w.gap + w.before + w.initial + w.rest + w.after).join('') },
      expected: words.map((w) => w.initial.toUpperCase()).join(''),
      traits: words.some((w) => w.before) ? ['leading-punctuation'] : [],
    };
  });
