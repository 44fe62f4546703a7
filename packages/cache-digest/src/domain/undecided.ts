import type { DigestSource } from '../reference/encode.js';
import { asciiUri } from '../reference/key.js';

/** Whether "the nearest power of 2" depends on the scale, linear or logarithmic, or on how a tie is broken. */
export function isAmbiguousCount(count: number): boolean {
  const ratio = count / 2 ** Math.floor(Math.log2(count));
  return ratio > Math.SQRT2 && ratio <= 1.5;
}

/** Why correct encoders may differ on a list of URIs, if they may. */
export function whyUndecided({ uris }: Pick<DigestSource, 'uris'>): string | undefined {
  if (uris.length === 0) return 'the draft does not say what N is for no URI';
  if (isAmbiguousCount(uris.length))
    return `the draft does not say which power of 2 is nearest to ${uris.length}`;
  if (new Set(uris).size < uris.length)
    return 'the draft does not say whether a repeated URI counts towards N';
  if (uris.some((uri) => !uri.isWellFormed() || asciiUri(uri) !== uri || /%(?![0-9a-f]{2})/i.test(uri))) {
    return 'the draft does not say exactly how to percent-encode what is not yet a valid URI';
  }
  return undefined;
}
