import type { Solution } from '../solution.js';

function translated(word: string): string {
  if (/^(?:[aeiou]|xr|yt)/.test(word)) return `${word}ay`;
  // A "y" is a consonant only as the first letter.
  let cut = /^.[^aeiouy]*/.exec(word)?.[0].length ?? 0;
  if (word.startsWith('qu', cut - 1)) cut++;
  return `${word.slice(cut)}${word.slice(0, cut)}ay`;
}

/** The reference solution to pig-latin. */
export const solution = {
  translate: ({ phrase }: { phrase: string }) => phrase.replace(/[a-z]+/g, translated),
} satisfies Solution;
