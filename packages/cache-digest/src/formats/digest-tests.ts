import { type Case, type Format, isJsonObject } from '@conformkit/core';
import { type UpstreamTest, validate } from '#schemas/upstream-tests';
import { whyUndecided } from '../undecided.js';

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
    const tests = document.check(validate);
    const seen = new Map<string, number>();
    for (const [index, { name }] of tests.entries()) {
      const earlier = seen.get(name);
      if (earlier !== undefined) {
        const { line } = document.place([earlier, 'name']);
        throw document.error(
          [index, 'name'],
          `names must be unique, and ${JSON.stringify(name)} already stands on line ${line}`,
        );
      }
      seen.set(name, index);
    }
    const lower = tests.flatMap(({ wire }, index) => (/[a-f]/.test(wire) ? [index] : []));
    if (lower[0] !== undefined) {
      const more = lower.length > 1 ? ` (and ${lower.length - 1} more)` : '';
      notice(
        document.error([lower[0], 'wire'], `lower-case hex${more} is read, but should be upper case`).message,
      );
    }
    return tests.map(caseOf);
  },
};
