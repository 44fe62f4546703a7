import type { Operation } from '@conformkit/core';
import { validate as components } from '#schemas/components';
import { validate as purlString } from '#schemas/purl-string';
import { compareComponents } from './judging/components.js';
import { compareStrings } from './judging/strings.js';

export const operations = {
  parse: {
    summary: 'a PURL → {type, namespace, name, version, qualifiers, subpath}',
    input: purlString,
    expected: components,
    compare: compareComponents,
  },
  build: {
    summary: 'those components → the canonical PURL',
    input: components,
    orderedInput: true,
    expected: purlString,
    compare: compareStrings,
  },
  roundtrip: {
    summary: 'a PURL → the canonical PURL',
    input: purlString,
    expected: purlString,
    compare: compareStrings,
  },
} satisfies Record<string, Operation>;
