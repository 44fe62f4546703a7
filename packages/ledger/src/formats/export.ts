import { posix } from 'node:path';
import type { Case, Export, JsonObject } from '@conformkit/core';
import type { ConvertInput } from '#schemas/convert-input';
import type { LedgerInput } from '#schemas/input';
import { EXTENSIONS } from '../domain/dialects.js';
import { specVersions } from './pta.js';

/** A case's input in the PTA format, or `undefined` if that format would pick the wrong main file. */
function inputOf({ input, files = {} }: Case): object | undefined {
  const { format, file, query } = input as unknown as LedgerInput;
  const names = Object.keys(files);
  if (names.length === 0) return { file, query };
  if (names.join() === `main${EXTENSIONS[format][0]}`) return { inline: files[file], query };
  const isMain = (name: string): boolean => posix.basename(name).startsWith('main.');
  if (!isMain(file) && names.some(isMain)) return undefined;
  return { files: { [file]: files[file], ...files }, query };
}

/** A conversion's source and target, or `undefined` if the source has several files. */
function conversionIn({ input, files = {} }: Case): object | undefined {
  const { source, target } = input as unknown as ConvertInput;
  const [inline, ...others] = Object.values(files);
  if (others.length > 0) return undefined;
  return { source: inline === undefined ? source : { format: source.format, inline }, target };
}

function whyLeftOut(testCase: Case): string | undefined {
  if (testCase.level !== 'required') return 'the format has no levels';
  if (testCase.rejects || testCase.mayReject) return 'the format has no rejections, only expected errors';
  if (testCase.op === 'convert')
    return conversionIn(testCase) ? undefined : 'the format gives a conversion only one inline source';
  if (inputOf(testCase)) return undefined;
  return 'the format would take another of its files, named main.*, for the main file';
}

/** The version that all the cases were read with, if there is one. */
function sharedVersion(cases: readonly Case[]): string | undefined {
  const [version, ...others] = new Set(cases.map((testCase) => specVersions.get(testCase)));
  return others.length === 0 ? version : undefined;
}

/** A manifest and a tests.json for each format. */
export function exportCases(cases: readonly Case[]): Export {
  const exported: Required<Export> = { files: new Map(), leftOut: new Map(), extended: new Map() };
  const byFormat = new Map<string, Map<string, object>>();
  const version = sharedVersion(cases);
  const metadata = version && { spec_version: version };
  for (const testCase of cases) {
    const reason = whyLeftOut(testCase);
    if (reason) {
      exported.leftOut.set(testCase, reason);
      continue;
    }
    const { op, description, specRef, tags, skip } = testCase;
    const format = op === 'convert' ? 'cross-format' : (testCase.input as unknown as LedgerInput).format;
    const tests = byFormat.get(format) ?? new Map<string, object>();
    byFormat.set(format, tests);
    let id = testCase.id
      .replace(`${format}/`, '')
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-');
    id ||= 'case';
    while (tests.has(id)) id += '-again';
    const expected = testCase.expected as JsonObject;
    if (op === 'convert' && (expected.balances || expected.lots))
      exported.extended.set(testCase, 'only conformkit checks the "balances" and "lots" of a conversion');
    else if (expected.balances || expected.lots || expected.rows)
      exported.extended.set(
        testCase,
        'only conformkit checks "balances", "lots" and "rows"; other runners get "balances" as "balance", and do not compare lots or cells',
      );
    tests.set(id, {
      id,
      description,
      // Reading adds the version again.
      spec_ref: version ? specRef?.replace(` (${version})`, '') : specRef,
      ...(op === 'convert' ? conversionIn(testCase) : { input: inputOf(testCase) }),
      // A conversion's `balances` are in the source's names, and its `balance` in the target's.
      expected: op === 'convert' ? expected : { ...expected, balance: expected.balance ?? expected.balances },
      tags: tags.filter((tag) => tag !== format),
      ...(skip !== undefined && { skip: true, skip_reason: skip }),
    });
  }
  for (const [format, tests] of byFormat) {
    // Upstream's schema has no manifest for conversions.
    if (format !== 'cross-format')
      exported.files.set(`${format}/manifest.json`, {
        format,
        version: format === 'beancount' ? '3' : '1',
        test_directories: ['cases'],
        metadata,
      });
    exported.files.set(`${format}/cases/tests.json`, {
      suite: format,
      description: 'Exported by conformkit',
      ...(format === 'cross-format' && { metadata }),
      tests: [...tests.values()],
    });
  }
  return exported;
}
