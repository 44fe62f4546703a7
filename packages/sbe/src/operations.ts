import type { Operation } from '@conformkit/core';
import { validate as decodeInput } from '#schemas/decode-input';
import { validate as decoded } from '#schemas/decoded';
import { validate as encodeInput } from '#schemas/encode-input';
import { validate as hex } from '#schemas/hex';
import { validate as respondInput } from '#schemas/respond-input';
import { ask } from './judging/ask.js';
import { compareDecoded } from './judging/decoded.js';
import { compareEncoded } from './judging/encoded.js';

export const operations = {
  encode: {
    summary: '{schema, message, fields} → hex',
    input: encodeInput,
    expected: hex,
    ask,
    compare: compareEncoded,
  },
  decode: {
    summary: '{schema, hex} → {message, fields}',
    input: decodeInput,
    expected: decoded,
    ask,
    compare: compareDecoded,
  },
  respond: {
    summary: '{schema, injected, replies} → hex',
    input: respondInput,
    expected: hex,
    ask,
    compare: compareEncoded,
  },
} satisfies Record<string, Operation>;
