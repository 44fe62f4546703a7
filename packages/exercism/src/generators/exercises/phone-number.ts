import fc from 'fast-check';
import type { Draft } from '../draft.js';

const padded = (width: number) => fc.nat(10 ** width - 1).map((value) => String(value).padStart(width, '0'));
const code = fc.oneof(fc.integer({ min: 200, max: 999 }).map(String), padded(3));

/** Generated cases of phone-number. */
export const drafts: fc.Arbitrary<Draft> = fc
  .record({
    country: fc.constantFrom('', '1', '+1 ', '1 ', '', '2 ', '0', '11 '),
    area: code,
    exchange: code,
    line: padded(4),
    gap: fc.constantFrom('', ' ', '-', '.', '  '),
    brackets: fc.boolean(),
  })
  .map(({ country, area, exchange, line, gap, brackets }): Draft => {
    const phrase = country + [brackets ? `(${area})` : area, exchange, line].join(gap);
    const call = { property: 'clean', input: { phrase } };
    if (!['', '1', '+1'].includes(country.trim()))
      return { ...call, rejects: true, traits: ['bad-country-code'] };
    if (Number(area) < 200) return { ...call, rejects: true, traits: ['bad-area-code'] };
    if (Number(exchange) < 200) return { ...call, rejects: true, traits: ['bad-exchange-code'] };
    return { ...call, expected: area + exchange + line };
  });
