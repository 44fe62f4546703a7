// Reported bugs with no pair of releases that a driver here can run, planted in the reference.
import { inReference } from '../../plant.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'package-url/packageurl-dotnet#51',
    summary: 'Empty segments and dot segments inside a subpath are kept.',
    pair: inReference('purl', [
      {
        file: 'reference/general-rules.ts',
        from: 'const insignificant =',
        to: "if (component === 'subpath') return path.replace(/^\\/+|\\/+$/g, ''); const insignificant =",
      },
    ]),
    witness: { op: 'roundtrip', input: 'pkg:generic/tern#a//b', expected: 'pkg:generic/tern#a/b' },
  },
  {
    report: 'package-url/packageurl-dotnet#42',
    summary: 'A type may contain a plus.',
    pair: inReference('purl', [
      { file: 'reference/general-rules.ts', from: '[A-Za-z0-9.-]*$/', to: '[A-Za-z0-9.+-]*$/' },
    ]),
    witness: { op: 'parse', input: 'pkg:a+b/tern', rejects: true },
  },
  {
    report: 'package-url/packageurl-python#121',
    summary: 'A slash in a qualifier value is not encoded.',
    pair: inReference('purl', [
      { file: 'reference/build.ts', from: 'encode(value)', to: 'encodePath(value)' },
    ]),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', qualifiers: { k: 'a/b' } },
      expected: 'pkg:generic/tern?k=a%2Fb',
    },
  },
  {
    report: 'package-url/packageurl-go#64',
    summary: 'Parsing lowercases the first letter of a qualifier value.',
    pair: inReference('purl', [
      {
        file: 'reference/parse.ts',
        from: "decode('qualifiers', pair.slice(equals + 1))",
        to: "decode('qualifiers', pair.slice(equals + 1)).replace(/^[A-Z]/, (letter) => letter.toLowerCase())",
      },
    ]),
    witness: { op: 'roundtrip', input: 'pkg:generic/tern?k=Ab', expected: 'pkg:generic/tern?k=Ab' },
  },
  {
    report: 'phylum-dev/purl#26',
    summary: 'Building keeps the dot segments and empty segments of a subpath.',
    pair: inReference('purl', [
      {
        file: 'reference/build.ts',
        from: "normalisePath('subpath', readText('subpath', components.subpath))",
        to: "readText('subpath', components.subpath)",
      },
    ]),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', subpath: 'a/./b' },
      expected: 'pkg:generic/tern#a/b',
    },
  },
  {
    report: 'phylum-dev/purl#16',
    summary: 'A percent sign is not encoded.',
    pair: inReference('purl', [
      { file: 'reference/build.ts', from: 'return text;', to: "return text.replaceAll('%25', '%');" },
    ]),
    witness: { op: 'build', input: { type: 'generic', name: '5%' }, expected: 'pkg:generic/5%25' },
  },
  {
    report: 'package-url/packageurl-python#123',
    summary: 'A slash in a version is not encoded.',
    pair: inReference('purl', [
      { file: 'reference/build.ts', from: 'encode(purl.version)', to: 'encodePath(purl.version)' },
    ]),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', version: 'a/b' },
      expected: 'pkg:generic/tern@a%2Fb',
    },
  },
];
