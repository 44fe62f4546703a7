// Reported bugs, on the release that had each and the one that fixed it.
import { go, java, javascript, python } from './libraries.js';
import { isRefused, keepsCapitals, partOf, textOf } from './symptoms.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'package-url/packageurl-js#37',
    summary: 'Separators in a qualifier value or a subpath are written unencoded.',
    pair: javascript('1.0.0', '1.0.1'),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', qualifiers: { k: 'a#b' } },
      expected: 'pkg:generic/tern?k=a%23b',
    },
    shows: ({ op, actual, expected }) =>
      op !== 'parse' &&
      typeof actual === 'string' &&
      actual.split(/[@?#&=]/).length > textOf(expected).split(/[@?#&=]/).length,
  },
  {
    report: 'package-url/packageurl-js#26',
    summary: 'Only the first underscore in a pypi name becomes a dash.',
    pair: javascript('0.0.5', '0.0.6'),
    witness: { op: 'build', input: { type: 'pypi', name: 'a_b_c' }, expected: 'pkg:pypi/a-b-c' },
  },
  {
    report: 'package-url/packageurl-python#178',
    summary: 'What comes before a colon in a name or namespace is taken for a URL scheme.',
    pair: python('0.16.0', '0.17.0'),
    witness: { op: 'parse', input: 'pkg:generic/sea:tern', expected: { type: 'generic', name: 'sea:tern' } },
    shows: ({ input }) => /^pkg:[^?#]*:/i.test(textOf(input)),
  },
  {
    report: 'package-url/packageurl-go#93',
    summary: 'Characters such as "$", "&" and "=" are not encoded in a name or version.',
    pair: go('v0.1.6', 'v0.1.7'),
    witness: { op: 'build', input: { type: 'generic', name: 'a$b' }, expected: 'pkg:generic/a%24b' },
    shows: ({ actual }) => typeof actual === 'string' && /^[^?#]*[!$&'()*,;=]/.test(actual),
  },
  {
    report: 'package-url/packageurl-go#96',
    summary: 'A subpath is not decoded.',
    pair: go('v0.1.6', 'v0.1.7'),
    witness: {
      op: 'parse',
      input: 'pkg:generic/tern#a%20b',
      expected: { type: 'generic', name: 'tern', subpath: 'a b' },
    },
    shows: ({ actual, expected }) =>
      partOf(actual, 'subpath').includes('%') && partOf(actual, 'subpath') !== partOf(expected, 'subpath'),
  },
  {
    report: 'package-url/packageurl-go#46',
    summary: 'A composer name or namespace keeps its capitals.',
    pair: go('v0.1.0', 'v0.1.1'),
    witness: { op: 'roundtrip', input: 'pkg:composer/Sea/Tern', expected: 'pkg:composer/sea/tern' },
    shows: (result) => keepsCapitals(result, 'composer'),
  },
  {
    report: 'package-url/packageurl-java#97',
    summary: 'An unencoded plus is read as a space.',
    pair: java('1.4.1', '1.4.2'),
    witness: {
      op: 'parse',
      input: 'pkg:generic/tern@1+b2',
      expected: { type: 'generic', name: 'tern', version: '1+b2' },
    },
    shows: ({ input, actual, expected }) =>
      typeof input === 'string' &&
      input.includes('+') &&
      textOf(actual).split(/ |%20/).length > textOf(expected).split(/ |%20/).length,
  },
  {
    report: 'package-url/packageurl-java#14',
    summary: 'A type may start with a digit.',
    pair: java('1.1.0', '1.1.1'),
    witness: { op: 'parse', input: 'pkg:7zip/tern', rejects: true },
    shows: ({ input }) => /^pkg:\/*\d/i.test(textOf(input)) || /^\d/.test(partOf(input, 'type')),
  },
  {
    report: 'package-url/packageurl-js#45',
    summary: "A colon straight after the type's slash is refused.",
    pair: javascript('1.2.0', '1.2.1'),
    witness: { op: 'parse', input: 'pkg:generic/:tern', expected: { type: 'generic', name: ':tern' } },
    shows: (result) => isRefused(result, 'required "type"') && /^pkg:\/*[^/]+\/:/.test(textOf(result.input)),
  },
  {
    report: 'package-url/packageurl-js#63',
    summary: 'A second slash after the type is refused.',
    pair: javascript('1.2.1', '2.0.0'),
    witness: { op: 'roundtrip', input: 'pkg:generic//sea/tern', expected: 'pkg:generic/sea/tern' },
    shows: (result) => isRefused(result, 'required "type"') && /^pkg:[^/]+\/\//.test(textOf(result.input)),
  },
  {
    report: 'package-url/packageurl-go#52',
    summary: 'A plus in a qualifier value is not encoded.',
    pair: go('v0.1.1', 'v0.1.2'),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', qualifiers: { k: 'a+b' } },
      expected: 'pkg:generic/tern?k=a%2Bb',
    },
    shows: ({ actual }) => typeof actual === 'string' && /^[^?#]*\?[^#]*\+/.test(actual),
  },
];
