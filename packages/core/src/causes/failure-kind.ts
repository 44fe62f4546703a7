import { excerpt } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import type { Json } from '../json/value.js';

/** An implementation's message without what is particular to one input, so that like failures match. */
export function withoutDetails(message: string, input: Json): string {
  const given = (typeof input === 'string' ? input : stringifyJson(input)).toLowerCase();
  const line = excerpt(message.trim().split('\n', 1)[0] ?? '', 1000);
  const general = (typeof input === 'string' && input.length > 3 ? line.replaceAll(input, '…') : line)
    .replace(/(?<!\w)(["'`])(.*?)\1(?!\w)/g, (quoted, mark: string, inner: string) => {
      const isOwnWord = /^[a-z_ -]{3,}$/i.test(inner) && !given.includes(inner.toLowerCase());
      return isOwnWord ? quoted : `${mark}…${mark}`;
    })
    .replace(/(?<![\w.-])-?\d[\w.]*/g, 'N');
  return excerpt(general, 160);
}
