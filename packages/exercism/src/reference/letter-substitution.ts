const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** Moves each letter to another place in the alphabet, keeps digits and drops the rest. */
export function substitute(phrase: string, move: (place: number) => number): string {
  return phrase
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/[a-z]/g, (letter) => ALPHABET.at(move(ALPHABET.indexOf(letter)) % 26) ?? letter);
}

/** Puts a space between groups of five characters. */
export function inFives(text: string): string {
  return text.replace(/.{5}(?=.)/g, '$& ');
}
