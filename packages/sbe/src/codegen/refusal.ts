/** Ends a request with a reply other than `output`. */
export class Refusal extends Error {
  constructor(
    readonly reply: 'error' | 'crash' | 'unsupported',
    message: string,
  ) {
    super(message);
  }
}

/** The failure that a program of ours replied. */
export function refusalOf({ word, rest }: { word: string; rest: string }): Refusal {
  if (word === 'error' || word === 'unsupported') return new Refusal(word, rest);
  return new Refusal('crash', word === 'crash' || word === 'ended' ? rest : `${word} ${rest}`);
}
