/** Control characters, and invisible ones that a compiler may reject or a reader may miss. */
const UNPRINTABLE = /[\p{Cc}\u00ad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/u;
const COMMON_ESCAPES = '\n\r\t';

/**
 * A text in double quotes, escaped as in JSON unless `own` has the language's way to write a character.
 * `own` gets `hex` only for an unprintable character that has no escape which all languages share.
 */
export function escaped(text: string, own: (character: string, hex?: string) => string | undefined): string {
  const parts = [...text.toWellFormed()].map((character) => {
    const inJson = JSON.stringify(character).slice(1, -1);
    if (!UNPRINTABLE.test(character) || COMMON_ESCAPES.includes(character)) return own(character) ?? inJson;
    const hex = character.charCodeAt(0).toString(16).padStart(4, '0');
    return own(character, hex) ?? (inJson === character ? `\\u${hex}` : inJson);
  });
  return `"${parts.join('')}"`;
}
