import { type JsonObject, jsonEqual } from '@conformkit/core';
import type { Law } from './law.js';

/** Decoding what was encoded gives it back unchanged. The arguments are the input keys of encode and of decode. */
export function roundTrip(plainKey: string, encodedKey: string): Law {
  return async (input: JsonObject, call) => {
    const plain = input[plainKey];
    const encoded = await call('encode', input);
    if (typeof encoded !== typeof plain || Array.isArray(encoded) !== Array.isArray(plain)) {
      return `encode did not give a ${Array.isArray(plain) ? 'list' : 'string'}`;
    }
    const entries = Object.entries(input).map(([key, value]) =>
      key === plainKey ? [encodedKey, encoded] : [key, value],
    );
    const decoded = await call('decode', Object.fromEntries(entries));
    if (jsonEqual(decoded, plain)) return undefined;
    return `encode gave ${JSON.stringify(encoded)}, which decoded to ${JSON.stringify(decoded)}`;
  };
}
