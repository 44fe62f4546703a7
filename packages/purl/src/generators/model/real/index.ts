import type { TextComponent } from '../purl.js';
import { COMMIT, DIGEST } from './examples.js';
import { LANGUAGES } from './languages.js';
import { SYSTEMS } from './systems.js';

export type QualifierValues = ReadonlyMap<string, readonly string[]>;

/** The keys of ECMA-427 annex B, each with values of the form that it asks for. */
export const STANDARD_VALUES: QualifierValues = new Map([
  [
    'checksum',
    [
      `md5:${'5d'.repeat(16)},sha1:${'e0'.repeat(20)}`,
      DIGEST,
      `${DIGEST},sha1:${COMMIT},md5:${'07'.repeat(16)}`,
    ],
  ],
  ['download_url', ['https://example.com/a%20b.tgz?c=1&d=2#e', 'ftp://ann@example.com/~Tern/1.0+b/../a.zip']],
  ['file_name', ['A b+1.zip', 'tern_1.0~rc1.tar.gz']],
  ['repository_url', ['https://example.com:8443/a', 'https://Example.com/Releases/', 'http://[::1]:80']],
  ['vcs_url', ['git+https://example.com/a.git@c41d09e', 'git+ssh://git@example.com/A.git@v1.2#src/b']],
  ['vers', ['vers:generic/>=1.2.0|!=1.4.1|<2.0.0']],
]);

function valuesByKey(pairs: readonly string[]): QualifierValues {
  const values = new Map<string, string[]>();
  for (const [key = '', value = ''] of pairs.map((pair) => pair.split('=')))
    values.set(key, [...(values.get(key) ?? []), value]);
  return values;
}

const TEXTS = new Map<string, readonly string[]>();
const QUALIFIERS = new Map<string, QualifierValues>();
for (const [type, examples] of Object.entries({ ...LANGUAGES, ...SYSTEMS })) {
  for (const [component, list] of Object.entries(examples)) {
    const texts = list.split(' ').map(decodeURIComponent);
    if (component === 'qualifiers') QUALIFIERS.set(type, valuesByKey(texts));
    else TEXTS.set(`${type} ${component}`, texts);
  }
}

/** Text that looks like that of the type's real packages. Qualifiers have `realQualifiers` instead. */
export function realTexts(type: string, component: TextComponent): readonly string[] {
  return TEXTS.get(`${type} ${component}`) ?? [];
}

/** The qualifiers that the type's real packages have. */
export function realQualifiers(type: string): QualifierValues {
  return QUALIFIERS.get(type) ?? new Map();
}

/** The known good values of a key that has a meaning for the type. Any other key has none. */
export function realValues(type: string, key: string): readonly string[] {
  return [...(realQualifiers(type).get(key) ?? []), ...(STANDARD_VALUES.get(key) ?? [])];
}
