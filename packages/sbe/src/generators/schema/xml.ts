/** Those that are `undefined` are left out. */
export type Attributes = Record<string, string | number | bigint | undefined>;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An element with text, or with its children indented. */
export function element(
  tag: string,
  attributes: Attributes,
  content: string | readonly string[] = [],
): string {
  let start = `<${tag}`;
  for (const name in attributes)
    if (attributes[name] !== undefined) start += ` ${name}="${attributes[name]}"`;
  if (content.length === 0) return `${start}/>`;
  if (typeof content === 'string') return `${start}>${escaped(content)}</${tag}>`;
  return `${start}>\n  ${content.join('\n').replaceAll('\n', '\n  ')}\n</${tag}>`;
}

/** The value, if it applies. */
export const when = <T>(applies: unknown, value: T): T | undefined => (applies ? value : undefined);

/**
 * The name of the type that is declared for a place. Every name in a schema comes from its place, such as `m0g1f2`,
 * so no two types or fields are alike in any case, and none is a keyword in any language.
 */
export const typeName = (place: string, suffix = 'Type'): string => place.toUpperCase() + suffix;
