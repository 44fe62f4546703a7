// Reported bugs, on the release that had each and the one that fixed it.
import { go, java, javascript, python } from './libraries.js';
import { isRefused, keepsCapitals, partOf, textOf } from './symptoms.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'package-url/packageurl-js#54',
    summary: 'A version with an unencoded plus is refused.',
    pair: javascript('1.2.0', '1.2.1'),
    witness: {
      op: 'parse',
      input: 'pkg:generic/tern@1+b2',
      expected: { type: 'generic', name: 'tern', version: '1+b2' },
    },
    shows: (result) =>
      isRefused(result, 'version must be percent-encoded') && /@[^?#]*\+/.test(textOf(result.input)),
  },
  {
    report: 'package-url/packageurl-js#31',
    summary: 'Every slash in a namespace but the first is encoded.',
    pair: javascript('0.0.6', '0.0.7'),
    witness: {
      op: 'build',
      input: { type: 'generic', namespace: 'a/b/c', name: 'tern' },
      expected: 'pkg:generic/a/b/c/tern',
    },
    shows: ({ actual }) => textOf(actual).includes('%2F'),
  },
  {
    report: 'package-url/packageurl-js#20',
    summary: 'The slash between two namespace segments is encoded.',
    pair: javascript('0.0.4', '0.0.5'),
    witness: {
      op: 'build',
      input: { type: 'generic', namespace: 'a/b', name: 'tern' },
      expected: 'pkg:generic/a/b/tern',
    },
  },
  {
    report: 'package-url/packageurl-python#93',
    summary: 'An npm scope with an unencoded "@" is refused if no version follows.',
    pair: python('0.10.4', '0.11.1'),
    witness: {
      op: 'parse',
      input: 'pkg:npm/@sea/tern',
      expected: { type: 'npm', namespace: '@sea', name: 'tern' },
    },
    shows: ({ input, rejects }) => !rejects && /^pkg:\/*npm\/+@/i.test(textOf(input)),
  },
  {
    report: 'package-url/packageurl-go#95',
    summary: 'An npm PURL with a version and no name is accepted.',
    pair: go('v0.1.6', 'v0.1.7'),
    witness: { op: 'parse', input: 'pkg:npm/@2.1', rejects: true },
    shows: ({ input, rejects }) => Boolean(rejects) && /^pkg:\/*npm\/+@/i.test(textOf(input)),
  },
  {
    report: 'package-url/packageurl-go#102',
    summary: 'A brew name or namespace keeps its capitals.',
    pair: go('v0.1.6', 'v0.1.7'),
    witness: { op: 'roundtrip', input: 'pkg:brew/Tern', expected: 'pkg:brew/tern' },
    shows: (result) => keepsCapitals(result, 'brew'),
  },
  {
    report: 'package-url/packageurl-go#32',
    summary: 'A name is not decoded.',
    pair: go('v0.1.0', 'v0.1.1'),
    witness: {
      op: 'parse',
      input: 'pkg:generic/sea%20tern@1',
      expected: { type: 'generic', name: 'sea tern', version: '1' },
    },
    shows: ({ actual, expected }) =>
      partOf(actual, 'name').includes('%') && partOf(actual, 'name') !== partOf(expected, 'name'),
  },
  {
    report: 'package-url/packageurl-java#15',
    summary: 'An asterisk is not encoded.',
    pair: java('1.1.1', '1.2.0'),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', version: '1.*' },
      expected: 'pkg:generic/tern@1.%2A',
    },
    shows: ({ actual }) => typeof actual === 'string' && actual.includes('*'),
  },
  {
    report: 'package-url/packageurl-js#58',
    summary: 'The namespace is lost after "pkg://".',
    pair: javascript('1.2.1', '2.0.0'),
    witness: {
      op: 'parse',
      input: 'pkg://generic/sea/tern',
      expected: { type: 'generic', namespace: 'sea', name: 'tern' },
    },
    shows: ({ op, input, actual, expected }) =>
      op === 'parse' &&
      /^pkg:\/\/[^/]/.test(textOf(input)) &&
      actual !== undefined &&
      partOf(actual, 'namespace').split('/').filter(Boolean).length <
        partOf(expected, 'namespace').split('/').filter(Boolean).length,
  },
  {
    report: 'package-url/packageurl-js#64',
    summary: 'The version starts at the first "@", not the last.',
    pair: javascript('1.2.1', '2.0.0'),
    witness: { op: 'roundtrip', input: 'pkg:npm/@sea/tern@1', expected: 'pkg:npm/%40sea/tern@1' },
    shows: (result) =>
      isRefused(result, 'version must be percent-encoded') && /^[^?#]*@[^?#]*@/.test(textOf(result.input)),
  },
  {
    report: 'phylum-dev/purl#11',
    summary: 'packageurl-go reads an unencoded plus in a qualifier value as a space.',
    pair: go('v0.1.4', 'v0.1.5'),
    witness: {
      op: 'parse',
      input: 'pkg:generic/tern?k=a+b',
      expected: { type: 'generic', name: 'tern', qualifiers: { k: 'a+b' } },
    },
    shows: ({ input, actual, expected }) =>
      typeof input === 'string' &&
      /\?[^#]*\+/.test(input) &&
      textOf(actual).split(/ |%20/).length > textOf(expected).split(/ |%20/).length,
  },
];
