/** The words that sbe-tool escapes, which are not quite Rust's keywords. */
const ESCAPED = new Set(
  `abstract alignof as async become box break const continue crate do else enum extern false final fn for if impl in
  let loop macro match mod move mut offsetof override priv proc pub pure ref return self sizeof static struct super
  trait true type typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);

const isUpper = (char: string) => /[A-Z]/.test(char);
const isDigit = (char: string) => /\d/.test(char);

/** `MDEntry` becomes `mdEntry`. */
function lowerAcronym(name: string): string {
  const end = name.search(/[^A-Z\d]/);
  if (end <= 2 || name[end] === '_') return name;
  return name.slice(0, end - 1).toLowerCase() + name.slice(end - 1);
}

function startsWord(char: string, before: string, lengthOfWord: number): boolean {
  if (char === '_' || before === '_') return false;
  if (isUpper(char) && isDigit(before)) return true;
  if (lengthOfWord < 2) return false;
  if (isUpper(char)) return !isUpper(before);
  if (isDigit(char)) return !isDigit(before);
  return isUpper(before) || isDigit(before);
}

/** sbe-tool's snake case, in which a word has at least two characters: `m0g1f2` is `m0_g1_f2`, and `aB` is `ab`. */
export function snakeCase(name: string): string {
  const lowered = lowerAcronym(name);
  const text = lowered.charAt(0).toLowerCase() + lowered.slice(1);
  const lower = (part: string) => part.replace(/[A-Z]/g, (char) => char.toLowerCase());
  let wordStart = 0;
  for (let at = 0; at < text.length; at++) {
    if (startsWord(text.charAt(at), text.charAt(at - 1), at - wordStart)) {
      return `${lower(text.slice(0, at))}_${snakeCase(text.slice(at))}`;
    }
    if (text[at] === '_') wordStart = at + 1;
  }
  return lower(text);
}

export function structName(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function methodName(name: string): string {
  const snake = snakeCase(name);
  return ESCAPED.has(snake) ? `r#${snake}` : snake;
}

/** sbe-tool converts the name once for the module, and again for its file. */
export function moduleName(message: string): string {
  return snakeCase(snakeCase(`${message}Codec`));
}
