import type { Reference } from '@conformkit/core';
import { build, PurlError, parse } from './index.js';

/** The library behind the kit's operations. */
export const reference: Reference = {
  operations: { parse, build, roundtrip: (text: string) => build(parse(text)) },
  isRejection: (error) => error instanceof PurlError,
};
