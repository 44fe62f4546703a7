// Control characters, line separators, direction overrides, and what XML or UTF-8 cannot hold.
const UNSAFE =
  /[^ -~\u00a0-\u{10ffff}]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes untrusted text safe to print on one line, by escaping characters that a terminal would act on. */
export function inline(text: string): string {
  return text.replace(UNSAFE, (character) => (character === '\n' ? '\\n' : escaped(character)));
}

/** The same, keeping its lines and tabs. Applied to JSON, it gives equivalent JSON. */
export function multiline(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (character) =>
      character === '\n' || character === '\t' ? character : escaped(character),
    );
}

export { plural } from '@conformkit/core/internal';
