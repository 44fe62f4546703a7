// Reported bugs with no pair of releases that a driver here can run, planted in the reference.
import { inReference } from '../../plant.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'package-url/packageurl-dotnet#60',
    summary: 'Building refuses a namespace with a slash at either end.',
    pair: inReference('purl', [
      {
        file: 'reference/build.ts',
        from: 'const purl = readComponents(components);',
        to: "const purl = readComponents(components); if (/^\\/|\\/$/.test(components.namespace ?? '')) normaliseType('');",
      },
    ]),
    witness: {
      op: 'build',
      input: { type: 'generic', namespace: '/sea/', name: 'tern' },
      expected: 'pkg:generic/sea/tern',
    },
  },
  {
    report: 'package-url/packageurl-dotnet#47',
    summary: 'Parsing accepts any characters in a qualifier key.',
    pair: inReference('purl', [
      {
        file: 'reference/parse.ts',
        from: 'addQualifier(qualifiers, pair',
        to: 'if (!/^[a-z][\\w.-]*$/i.test(pair.slice(0, equals))) qualifiers[pair.slice(0, equals)] = pair.slice(equals + 1); else addQualifier(qualifiers, pair',
      },
    ]),
    witness: { op: 'parse', input: 'pkg:generic/tern?9!=a', rejects: true },
  },
  {
    report: 'package-url/packageurl-dotnet#22',
    summary: 'A maven namespace is lowercased.',
    pair: inReference('purl', [
      {
        file: 'reference/type-rules.ts',
        from: 'if (rules.name?.isPath) move',
        to: "if (purl.type === 'maven') purl.namespace &&= purl.namespace.toLowerCase(); if (rules.name?.isPath) move",
      },
    ]),
    witness: { op: 'roundtrip', input: 'pkg:maven/org.Sea/tern', expected: 'pkg:maven/org.Sea/tern' },
  },
  {
    report: 'package-url/packageurl-ruby#12',
    summary: 'Slashes after "pkg:" are refused.',
    pair: inReference('purl', [
      { file: 'reference/parse.ts', from: "skipSlashes(text, 'pkg:'.length)", to: "'pkg:'.length" },
    ]),
    witness: { op: 'roundtrip', input: 'pkg:/generic/tern', expected: 'pkg:generic/tern' },
  },
  {
    report: 'phylum-dev/purl#28',
    summary: 'An ampersand in a qualifier value is not encoded.',
    pair: inReference('purl', [
      { file: 'reference/build.ts', from: 'encode(value)', to: "encode(value).replaceAll('%26', '&')" },
    ]),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', qualifiers: { k: 'a&b' } },
      expected: 'pkg:generic/tern?k=a%26b',
    },
  },
  {
    report: 'phylum-dev/purl#17',
    summary: 'The subpath and the qualifiers start at the first "#" and "?", not the last.',
    pair: inReference('purl', [
      {
        file: 'reference/parse.ts',
        from: 'last = at;',
        to: "if (last === end || !'#?'.includes(separator)) last = at;",
      },
    ]),
    witness: { op: 'roundtrip', input: 'pkg:generic/a#b#c', expected: 'pkg:generic/a%23b#c' },
  },
  {
    report: 'anchore/packageurl-go#17',
    summary: 'A plus in a version is not encoded.',
    pair: inReference('purl', [
      {
        file: 'reference/build.ts',
        from: 'encode(purl.version)',
        to: "encode(purl.version).replaceAll('%2B', '+')",
      },
    ]),
    witness: {
      op: 'build',
      input: { type: 'generic', name: 'tern', version: '1+b2' },
      expected: 'pkg:generic/tern@1%2Bb2',
    },
  },
];
