import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

/** A character encoding. `encode` and `decode` return `undefined` if the conversion would lose anything. */
export interface Charset {
  name: string;
  /** The bytes in one code unit. */
  unit: number;
  /** The schema names no encoding, so only ASCII is certain. */
  isAssumed?: boolean;
  encode(text: string): Buffer | undefined;
  decode(bytes: Buffer): string | undefined;
}

function native(
  name: string,
  encoding: BufferEncoding,
  fits: (text: string) => boolean,
  isValid: (bytes: Buffer) => boolean,
): Charset {
  return {
    name,
    unit: 1,
    encode: (text) => (fits(text) ? Buffer.from(text, encoding) : undefined),
    decode: (bytes) => (isValid(bytes) ? bytes.toString(encoding) : undefined),
  };
}

export const UTF_8 = native('UTF-8', 'utf8', (text) => text.isWellFormed(), isUtf8);
export const LATIN_1 = native(
  'ISO-8859-1',
  'latin1',
  (text) => !/[\u0100-\uffff]/.test(text),
  () => true,
);
export const ASSUMED_UTF_8: Charset = { ...UTF_8, isAssumed: true };
export const ASSUMED_LATIN_1: Charset = { ...LATIN_1, isAssumed: true };
const ASCII = native('US-ASCII', 'latin1', (text) => !/[\u0080-\uffff]/.test(text), isAscii);

const NATIVE = new Map(
  Object.entries({ utf8: UTF_8, iso88591: LATIN_1, latin1: LATIN_1, ascii: ASCII, usascii: ASCII }),
);

function codeUnitSize(key: string): number {
  if (key.startsWith('utf16')) return 2;
  if (key.startsWith('utf32')) return 4;
  return 1;
}

/** The encoding of this name, if there is one. */
export function charsetNamed(name: string): Charset | undefined {
  const key = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (NATIVE.has(key)) return NATIVE.get(key);
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
  if (!iconv.encodingExists(name) || /^(hex|base64|binary)$/.test(key)) return undefined;
  // Plain UTF-16 is big-endian unless a byte-order mark says otherwise.
  const usesBom = key === 'utf16';
  function encodingOf(bytes: Buffer): string {
    if (!usesBom) return name;
    return bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf16be';
  }
  const read = (bytes: Buffer): string => iconv.decode(bytes, encodingOf(bytes), { stripBOM: usesBom });
  return {
    name,
    unit: codeUnitSize(key),
    encode(text) {
      const bytes = iconv.encode(text, usesBom ? 'utf16be' : name, { addBOM: usesBom && text !== '' });
      return text.isWellFormed() && read(bytes) === text ? bytes : undefined;
    },
    decode(bytes) {
      const roundTrips = iconv
        .encode(iconv.decode(bytes, encodingOf(bytes), { stripBOM: false }), encodingOf(bytes))
        .equals(bytes);
      return roundTrips ? read(bytes) : undefined;
    },
  };
}
