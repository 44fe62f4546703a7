import type { Case, Format, Json, JsonDocument } from '@conformkit/core';
import { type UpstreamTest, validate } from '#schemas/upstream-tests';
import { typeOf } from '../domain/input-type.js';
import { operations } from '../operations.js';

const SCHEMA_VERSION = /purl-test\.schema-(\d[\d.]*)\.json$/;

function outcomeOf(test: UpstreamTest): Pick<Case, 'expected' | 'rejects'> {
  if (!test.expected_failure) return { expected: test.expected_output as Json };
  return { rejects: test.expected_message || test.expected_failure_reason || true };
}

function caseOf(document: JsonDocument, test: UpstreamTest, index: number): Case {
  const at = (key: string) => ['tests', index, key];
  const op = test.test_type === 'validate' ? 'roundtrip' : test.test_type;
  document.check<unknown>(operations[op].input, at('input'));
  if (!test.expected_failure) {
    if (test.expected_output === undefined) {
      throw document.error(['tests', index], 'expected an "expected_output", or "expected_failure": true');
    }
    document.check<unknown>(operations[op].expected, at('expected_output'));
  }
  const input = test.input as Json;
  const type = typeOf(input);
  return {
    id: `${type ?? 'spec'}/${op}`,
    description: test.description,
    op,
    input,
    ...outcomeOf(test),
    level: test.test_group === 'required' || test.test_group === 'base' ? 'required' : 'recommended',
    specRef: `ECMA-427 5.6${type ? `; the ${type} type definition` : ''}`,
    tags: [...(type ? [`type:${type}`] : []), ...(test.expected_failure ? ['invalid'] : [])],
  };
}

/** The test files of purl-spec, in test schema 0.1 or 0.2. */
export const purlTests: Format = {
  summary: 'a purl-spec test file, an object with "tests"',
  idsFromContent: true,
  recognises: (document) =>
    Array.isArray(document.at(['tests'])) || SCHEMA_VERSION.test(String(document.at(['$schema']))),
  read(document) {
    const version = SCHEMA_VERSION.exec(String(document.at(['$schema'])))?.[1];
    if (version && version !== '0.1' && version !== '0.2') {
      throw document.error(['$schema'], `this release reads test schemas 0.1 and 0.2, not ${version}`);
    }
    return document.readCases(validate, ['tests'], ({ tests }, index) =>
      caseOf(document, tests[index] as UpstreamTest, index),
    );
  },
};
