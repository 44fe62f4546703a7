import { type Case, type Format, isJsonObject } from '@conformkit/core';
import { type UpstreamTest, validate } from '#schemas/upstream-tests';
import { whyUndecided } from '../domain/undecided.js';

function caseOf({ name, pbits, uris, wire }: UpstreamTest): Case {
  const doubt = whyUndecided({ uris });
  return {
    id: name || 'unnamed',
    description: doubt ? `${name} (${doubt})` : name,
    op: 'encode',
    input: { pbits, uris },
    expected: wire.toUpperCase(),
    level: doubt ? 'recommended' : 'required',
    specRef: 'cache-digest-02 2.1.1',
    tags: doubt ? ['undecided'] : [],
  };
}

/** The upstream test format: an array of `{name, pbits, uris, wire}`. */
export const digestTests: Format = {
  summary: 'an array of objects with "name", "pbits", "uris" and "wire"',
  recognises: ({ value }) =>
    Array.isArray(value) &&
    (value.length === 0 ||
      value.some((test) => isJsonObject(test) && ['pbits', 'uris', 'wire'].some((key) => key in test))),
  read(document, notice) {
    const seen = new Map<string, number>();
    const lower: number[] = [];
    const cases = document.readCases(validate, [], (tests, index) => {
      const test = tests[index] as UpstreamTest;
      const earlier = seen.get(test.name);
      if (earlier !== undefined) {
        const { line } = document.place([earlier, 'name']);
        throw document.error(
          [index, 'name'],
          `names must be unique, and ${JSON.stringify(test.name)} is already used on line ${line}`,
          'duplicate-id',
        );
      }
      seen.set(test.name, index);
      if (/[a-f]/.test(test.wire)) lower.push(index);
      return caseOf(test);
    });
    if (lower[0] !== undefined) {
      const more = lower.length > 1 ? ` (and ${lower.length - 1} more)` : '';
      notice(
        document.error([lower[0], 'wire'], `lower-case hex${more} is accepted, but should be upper case`)
          .message,
      );
    }
    return cases;
  },
};
