import { PURL } from 'purl';

export const name = 'purl';
export const version = '2.1.0';

export function parse(text) {
  const { type, namespace, name, version, qualifiers, subpath } = new PURL(text);
  return { type, namespace, name, version, qualifiers, subpath };
}
export const build = (components) => String(new PURL(components));
export const roundtrip = (text) => String(new PURL(text));

// The library throws a TypeError of its own, and leaves malformed escapes to decodeURIComponent.
export const isRejection = (error) =>
  error instanceof URIError || (error instanceof TypeError && /^(Invalid PURL|PURL )/.test(error.message));
