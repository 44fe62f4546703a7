import { existsSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import {
  type Case,
  checkFileNames,
  type Format,
  JsonDocument,
  type JsonObject,
  type JsonPath,
  jsonEqual,
} from '@conformkit/core';
import { validate as validateConversion } from '#schemas/convert-expected';
import { validate as validateExpected } from '#schemas/expected';
import { validate as validateManifest } from '#schemas/pta-manifest';
import { type PtaTest, validate as validateTests } from '#schemas/pta-tests';
import { DIALECTS, type Dialect, dialectOf, EXTENSIONS } from '../domain/dialects.js';
import { besideFile } from '../reference/source.js';
import { fixtureFiles } from './fixture.js';

/** What a manifest says of the tests under it. */
interface Scope {
  format?: string;
  specVersion?: string;
}

const ID = /^[a-z0-9-]+$/;

/** The `metadata.spec_version` of each case that was read with one. */
export const specVersions = new WeakMap<Case, string>();

function scopeOf(manifest: JsonDocument): Scope & { folders: string[] } {
  const { format, metadata, test_directories } = manifest.check(validateManifest);
  return { format, specVersion: metadata?.spec_version, folders: test_directories };
}

/** A tests.json given alone belongs to the nearest manifest above it. */
function scopeAbove(file: string): Scope {
  for (let folder = dirname(resolve(file)), levels = 0; levels < 4; folder = dirname(folder), levels++) {
    const path = join(folder, 'manifest.json');
    const manifest = existsSync(path) ? JsonDocument.read(path) : undefined;
    if (manifest?.has('test_directories')) return scopeOf(manifest);
  }
  return {};
}

function sourceOf(
  document: JsonDocument,
  path: JsonPath,
  test: PtaTest,
  format: Dialect,
): { file: string; files: Record<string, string> } {
  const { inline, file, files } = test.input ?? {};
  if ([inline, file, files].filter((source) => source !== undefined).length !== 1) {
    throw document.error(path, 'expected exactly one of "inline", "file" and "files"');
  }
  if (files) {
    checkFileNames(document, [...path, 'files']);
    const names = Object.keys(files);
    const main =
      names.find((name) => name.startsWith('main.')) ??
      names.find((name) => posix.basename(name).startsWith('main.')) ??
      names[0];
    if (!main) throw document.error([...path, 'files'], 'must not be empty');
    return { file: main, files };
  }
  const main = `main${EXTENSIONS[format][0]}`;
  if (file === undefined) return { file: main, files: { [main]: inline ?? '' } };
  const fixture = besideFile(document.file, file);
  if (existsSync(fixture)) return fixtureFiles(fixture);
  if (test.skip) return { file, files: {} };
  throw document.error([...path, 'file'], `there is no file ${fixture}`, 'missing-fixture');
}

/** A conversion's input is kept as it is written, but that a fixture travels with the case. */
function conversionIn(document: JsonDocument, { source, target }: PtaTest): Pick<Case, 'input' | 'files'> {
  const fixture = source?.inline === undefined && source?.file && besideFile(document.file, source.file);
  if (!fixture || !existsSync(fixture)) return { input: { source, target } as JsonObject };
  const { file, files } = fixtureFiles(fixture);
  return { input: { source: { ...source, file }, target } as JsonObject, files };
}

/** An export repeats `balances` as `balance`, for runners that know only that key. */
function withoutRepeatedBalance(expected: JsonObject): JsonObject {
  const { balance, ...others } = expected;
  return balance === undefined || jsonEqual(balance, others.balances) ? others : expected;
}

function caseOf(document: JsonDocument, test: PtaTest, index: number, scope: Scope): Case {
  const path = ['tests', index];
  const { id, description, input, source, target } = test;
  const expected = withoutRepeatedBalance(document.at([...path, 'expected']) as JsonObject);
  const shared = {
    id,
    description,
    expected,
    level: 'required' as const,
    specRef: test.spec_ref && (scope.specVersion ? `${test.spec_ref} (${scope.specVersion})` : test.spec_ref),
    skip: test.skip ? (test.skip_reason ?? '') : undefined,
  };
  const tagged = (part: string): string[] => [...new Set([part, ...(test.tags ?? [])])];
  if (source && target) {
    document.check(validateConversion, [...path, 'expected']);
    return {
      ...shared,
      expected: document.at([...path, 'expected']),
      op: 'convert',
      ...conversionIn(document, test),
      tags: tagged('cross-format'),
    };
  }

  if (!input) throw document.error(path, 'the key "input" is missing');
  const checked = document.check(validateExpected, [...path, 'expected']);
  if (input.query === undefined && ['query', 'row_count', 'columns', 'rows'].some((key) => key in checked)) {
    throw document.error(
      [...path, 'input'],
      'the key "query" is missing, though the case expects the result of one',
    );
  }
  const named = input.file ?? Object.keys(input.files ?? {})[0] ?? '';
  const format = DIALECTS.find((dialect) => dialect === scope.format) ?? dialectOf(named) ?? 'beancount';
  const { file, files } = sourceOf(document, [...path, 'input'], test, format);
  const op = input.query === undefined ? 'load' : 'query';
  return {
    ...shared,
    op,
    input: { format, file, ...(input.query !== undefined && { query: input.query }) },
    files,
    tags: tagged(format),
  };
}

function casesOf(document: JsonDocument, scope: Scope): Case[] {
  return document.readCases(validateTests, ['tests'], ({ tests, metadata }, index) => {
    const test = tests[index] as PtaTest;
    // Only `lint` minds, since the case can run all the same.
    if (!ID.test(test.id))
      document.mistakes?.push(
        document.error(
          ['tests', index, 'id'],
          `${JSON.stringify(test.id)} is not a PTA id, which has only the letters a to z, digits and hyphens`,
          'invalid-id',
        ),
      );
    const specVersion = metadata?.spec_version ?? scope.specVersion;
    const testCase = caseOf(document, test, index, { ...scope, specVersion });
    if (specVersion) specVersions.set(testCase, specVersion);
    return testCase;
  });
}

/** The test format of the PTA standards. */
export const ptaTests: Format = {
  summary: 'a PTA manifest with "test_directories", or a tests.json with "tests"',
  recognises: (document) => document.has('test_directories') || document.has('tests'),
  partOf: ({ tags }) => tags[0] ?? '',
  versionOf: (testCase) => specVersions.get(testCase),
  read(document) {
    if (document.has('tests')) return casesOf(document, scopeAbove(document.file));
    const scope = scopeOf(document);
    return scope.folders.flatMap((folder, index) =>
      document.attempt(() => {
        const file = join(dirname(document.file), folder, 'tests.json');
        if (!existsSync(file))
          throw document.error(['test_directories', index], `there is no file ${file}`, 'missing-fixture');
        return casesOf(document.open(file), scope);
      }),
    );
  },
};
