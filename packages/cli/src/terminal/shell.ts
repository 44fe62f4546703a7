import { inline } from './text.js';

function quote(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./~-]*$/.test(word)) return word;
  if (inline(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const bytes = [...Buffer.from(word)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w ./-]/.test(character) ? character : `\\x${byte.toString(16).padStart(2, '0')}`;
  });
  return `$'${bytes.join('')}'`;
}

/** Words as a command that a POSIX shell reads back unchanged, and that is safe to print. */
export function shellCommand(words: readonly string[]): string {
  return words.map(quote).join(' ');
}
