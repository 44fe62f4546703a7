// A whole kit: base 16, as RFC 4648 defines it.
import fc from 'fast-check';

const DIGITS = '0123456789ABCDEF';
const PAIRS = [...DIGITS].flatMap((high) => [...DIGITS].map((low) => high + low));

// The answer is drawn first and the input derived from it, so that no case rests on the reference.
const encodings = fc.array(fc.constantFrom(...PAIRS)).map((pairs) => ({
  description: 'Each byte becomes two upper-case digits.',
  op: 'encode',
  input: pairs.map((pair) => PAIRS.indexOf(pair)),
  expected: pairs.join(''),
  specRef: 'RFC 4648 section 8',
  traits: pairs.some((pair) => pair.startsWith('0')) ? ['small-byte'] : [],
}));

/** @type {import('@conformkit/core').Kit} */
export const kit = {
  name: 'base16',
  summary: 'Base 16 (RFC 4648)',
  root: new URL('./', import.meta.url),
  suitePackage: 'suite-base16',
  operations: { encode: { summary: 'a list of bytes → text' } },
  generators: async () => [{ name: 'encodings', cases: encodings }],
  reference: async () => ({
    operations: { encode: (bytes) => Buffer.from(bytes).toString('hex').toUpperCase() },
    isRejection: () => false,
  }),
};
