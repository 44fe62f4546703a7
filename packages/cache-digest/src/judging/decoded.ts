import { type Case, type Difference, isJsonObject, type Json } from '@conformkit/core';
import type { Decoded } from '#schemas/decoded';
import { differs, withTypoHint } from './difference.js';

/** An integer may come as a JSON number or as a string; core keeps every digit of either. */
function digitsOf(value: Json | undefined): string | undefined {
  return Array.isArray(value) || isJsonObject(value) ? JSON.stringify(value) : value?.toString();
}

function firstWrongField(output: Json, want: Decoded): Difference | undefined {
  if (!isJsonObject(output) || !Array.isArray(output.keys)) {
    return { kind: 'the output is not an object with nbits, pbits and an array of keys' };
  }
  for (const field of ['nbits', 'pbits'] as const) {
    const found = digitsOf(output[field]);
    if (found !== String(want[field])) return differs(`header field ${field}`, want[field], found);
  }
  for (let index = 0; index < Math.max(want.keys.length, output.keys.length); index++) {
    const found = digitsOf(output.keys[index]);
    if (index >= want.keys.length || found !== want.keys[index]) {
      return differs('key', want.keys[index], found, `${index + 1} (of ${want.keys.length} in the digest)`);
    }
  }
  return undefined;
}

/** Names the first field of a decoded digest that is wrong. */
export function compareDecoded(output: Json, { expected }: Case): Difference | undefined {
  const difference = firstWrongField(output, expected as unknown as Decoded);
  return withTypoHint(difference, [output], ['nbits', 'pbits', 'keys']);
}

export function compareMatch(output: Json, { expected }: Case): Difference | undefined {
  if (output === expected) return undefined;
  if (typeof output !== 'boolean') return { kind: 'the output is not true or false' };
  if (output) return { kind: 'matched a URI whose key is not in the digest' };
  return { kind: 'missed a URI whose key is in the digest' };
}
