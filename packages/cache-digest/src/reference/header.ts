import { CacheDigestError, checkBytes, quote } from './error.js';

/** One member of a `Cache-Digest` header. */
export interface DigestEntity {
  /** The Digest-Value, not yet decoded. It may be empty, for example with `reset`. */
  digest: Uint8Array;
  /** In lower case. A header may carry flags that the draft does not define. */
  flags: readonly string[];
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** HTTP's optional white space is narrower than what `trim` removes. */
function withoutOws(text: string): string {
  const isOws = (at: number): boolean => text[at] === ' ' || text[at] === '\t';
  let [start, end] = [0, text.length];
  while (isOws(start)) start++;
  while (end > start && isOws(end - 1)) end--;
  return text.slice(start, end);
}

function flagOf(name: string): string {
  if (!TOKEN.test(name))
    throw new CacheDigestError(`expected a flag such as "complete", found ${quote(name)}`);
  return name.toLowerCase();
}

function fromBase64url(text: string): Uint8Array {
  const invalid = (why: string) => new CacheDigestError(`the digest ${quote(text)} is not base64url: ${why}`);
  const bare = text.replace(/==?$/, '');
  const stray = /[^\w-]/u.exec(bare);
  if (stray) throw invalid(`character ${stray.index + 1} is ${quote(stray[0])}`);
  if (bare.length % 4 === 1) throw invalid('its last character does not complete a byte');
  if (bare !== text && text.length % 4 !== 0) throw invalid('its "=" padding has the wrong length');
  const bytes = Buffer.from(bare, 'base64url');
  if (bytes.toString('base64url') !== bare)
    throw invalid('the unused bits of its last character are not zero');
  return new Uint8Array(bytes);
}

/** Reads the value of a `Cache-Digest` header, with or without `=` padding. Throws `CacheDigestError`. */
export function parseHeader(value: string): DigestEntity[] {
  if (typeof value !== 'string') throw new CacheDigestError(`expected a string, found ${quote(value)}`);
  const members = value.split(',').filter((member) => withoutOws(member) !== '');
  if (members.length === 0) throw new CacheDigestError('the header holds no digest');
  return members.map((member) => {
    const [digest = '', ...flags] = member.split(';').map(withoutOws);
    return { digest: fromBase64url(digest), flags: [...new Set(flags.map(flagOf))] };
  });
}

/** Writes the value of a `Cache-Digest` header, without `=` padding. Throws `CacheDigestError`. */
export function formatHeader(entities: readonly DigestEntity[]): string {
  if (entities.length === 0) throw new CacheDigestError('a header needs at least one digest');
  const members = entities.map(({ digest, flags }) => {
    checkBytes(digest, 'the digest');
    if (digest.length === 0 && flags.length === 0) {
      throw new CacheDigestError('an empty digest needs a flag, such as "reset"');
    }
    return [Buffer.from(digest).toString('base64url'), ...new Set(flags.map(flagOf))].join('; ');
  });
  return members.join(', ');
}
