/** The spaces beyond ASCII, such as the no-break space. hledger skips them; to Ledger they are letters. */
const WIDE = '\\u00a0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000';
export const HLEDGER_SPACE = `[ \\t${WIDE}]`;
const WIDE_SPACE = new RegExp(`[${WIDE}]`);
const OTHER_SPACE = new RegExp(`[\\t${WIDE}]`);

export const isWideSpace = (character: string): boolean => character > '~' && WIDE_SPACE.test(character);

/** In an account's name, hledger reads any space as a plain one. */
export const withPlainSpaces = (name: string): string =>
  OTHER_SPACE.test(name) ? name.split(OTHER_SPACE).join(' ') : name;

const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

export function trimEndBlanks(text: string): string {
  let end = text.length;
  while (isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Unlike `trim`, this keeps wide spaces, which can be part of a commodity. */
export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
