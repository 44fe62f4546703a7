import type { Law } from './law.js';

/** Decoding what was encoded gives the phrase's letters, in lower case, and its digits. */
export const cipherRoundTrip: Law = async (input: { phrase: string }, call) => {
  const cipher = await call('encode', input);
  if (typeof cipher !== 'string') return 'encode did not give a string';
  const decoded = await call('decode', { ...input, phrase: cipher });
  const plain = input.phrase.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (decoded === plain) return undefined;
  return `encode gave ${JSON.stringify(cipher)}, which did not decode to "${plain}"`;
};
