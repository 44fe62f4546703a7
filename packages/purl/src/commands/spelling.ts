import type { PackageUrl } from '../reference/package-url.js';

/** What each rule of the canonical form asks for. */
export const SPELLING_RULES = {
  'scheme-case': 'Write the scheme in lowercase (ECMA-427 5.6.1).',
  'type-case': 'Write the type in lowercase (ECMA-427 5.6.2).',
  'extra-slash': 'Leave out leading, trailing and doubled slashes (ECMA-427 5.6).',
  'empty-component': 'Leave out "@", "?" or "#" when nothing follows it (ECMA-427 5.6).',
  'unencoded-character': 'Percent-encode all but letters, digits and ".-_~:" in a component (ECMA-427 5.4).',
  'needless-escape': 'Do not percent-encode letters, digits, ".-_~:" or a separator (ECMA-427 5.4).',
  'escape-case': 'Write the hex digits of an escape in uppercase (RFC 3986 2.1).',
  'qualifier-key-case': 'Write qualifier keys in lowercase (ECMA-427 5.6.6).',
  'qualifier-empty': 'Leave out a qualifier that has no value (ECMA-427 5.6.6).',
  'qualifier-order': 'Sort qualifiers by key (purl-spec, "How to build").',
  'subpath-dot-segment': 'Leave "." and ".." out of a subpath (ECMA-427 5.6.7).',
  'type-normalisation': 'Normalise as the type definition says, for example to lowercase.',
};

export type SpellingRule = keyof typeof SPELLING_RULES;

const UNENCODED = /[^A-Za-z0-9._~:%-]/;
const NEEDLESS = /%(?:2[DE]|3[0-9A]|[46][1-9A-F]|[57][0-9A]|5F|7E)/i;
const LOWERCASE_HEX = /%(?:[a-f].|.[a-f])/;

function cutAtLast(text: string, separator: string): [string, string | undefined] {
  const at = text.lastIndexOf(separator);
  return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

/** The pieces of a valid PURL, as they are written. */
function piecesOf(text: string, purl: PackageUrl) {
  const [beforeSubpath, subpath] = cutAtLast(text.slice('pkg:'.length), '#');
  const [beforeQuery, query] = cutAtLast(beforeSubpath, '?');
  const hasVersion = purl.version !== null || beforeQuery.endsWith('@');
  const [path, version] = hasVersion ? cutAtLast(beforeQuery, '@') : [beforeQuery];
  const segments = path.split('/');
  const [type = '', ...names] = segments.filter(Boolean);
  const pairs = (query ? query.split('&') : []).map((pair) => {
    const [key = '', ...value] = pair.split('=');
    return { key, value: value.join('=') };
  });
  return {
    segments,
    type,
    names,
    version,
    query,
    pairs,
    subpath,
    folders: subpath ? subpath.split('/') : [],
  };
}

const isDots = (segment: string): boolean => /^(?:\.|%2e){1,2}$/i.test(segment);
const decodedPath = (segments: string[]): string => decodeURIComponent(segments.join('/'));
const withoutSlashes = (text: string): string => text.replaceAll('/', '');

/** The rules of the canonical form that a valid PURL breaks. `purl` is what it parses to. */
export function brokenSpellingRules(text: string, purl: PackageUrl): SpellingRule[] {
  const { segments, type, names, version, query, pairs, subpath, folders } = piecesOf(text, purl);
  const filled = pairs.filter(({ value }) => value !== '');
  const keys = filled.map(({ key }) => key.toLowerCase());
  const kept = folders.filter((folder) => folder !== '' && !isDots(folder));
  const texts = [...names, version ?? '', ...filled.map(({ value }) => value), ...kept];
  const name = decodedPath(names.slice(-1));
  const broken: Record<SpellingRule, boolean> = {
    'scheme-case': !text.startsWith('pkg:'),
    'type-case': type !== purl.type,
    'extra-slash':
      segments.includes('') || folders.includes('') || name.startsWith('/') || name.endsWith('/'),
    'empty-component': [version, query, subpath].includes(''),
    'unencoded-character': texts.some((piece) => UNENCODED.test(piece)),
    'needless-escape':
      texts.some((piece) => NEEDLESS.test(piece)) || (purl.type === 'git' && /%2F/i.test(names.join(''))),
    'escape-case': texts.some((piece) => LOWERCASE_HEX.test(piece)),
    'qualifier-key-case': filled.some(({ key }) => key !== key.toLowerCase()),
    'qualifier-empty': filled.length < pairs.length,
    'qualifier-order': keys.some((key, index) => key < (keys[index - 1] ?? '')),
    'subpath-dot-segment': folders.some(isDots),
    'type-normalisation':
      withoutSlashes(decodedPath(names)) !== withoutSlashes((purl.namespace ?? '') + purl.name) ||
      decodeURIComponent(version ?? '') !== (purl.version ?? '') ||
      decodedPath(kept) !== (purl.subpath ?? '') ||
      filled.some(({ key, value }) => decodeURIComponent(value) !== purl.qualifiers?.[key.toLowerCase()]),
  };
  return (Object.keys(broken) as SpellingRule[]).filter((rule) => broken[rule]);
}
