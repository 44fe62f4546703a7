// What changed between purl-spec v1.0.0 and the pinned commit. All of it is in type definitions: the general clauses
// were only reworded, or relaxed (slashes after "pkg:"), which fails no implementation of v1.0.0.
import { type Case, isJsonObject, type Json, jsonEqual } from '@conformkit/core';
import { build } from '../reference/build.js';
import { PurlError } from '../reference/error.js';
import type { PackageUrl, PackageUrlComponents } from '../reference/package-url.js';
import { parse } from '../reference/parse.js';

const NEW_TYPES = ['brew', 'chrome-extension', 'git', 'opam', 'vcpkg', 'vscode-extension', 'yocto'];

interface Change {
  /** What v1.0.0 does instead. */
  before: string;
  affects(purl: PackageUrl, testCase: Case): boolean;
}

const KEEPS_CASE: Change = {
  before: 'lowercases the namespace and name',
  affects: ({ namespace, name }) => [namespace ?? '', name].some((text) => text !== text.toLowerCase()),
};

const nowOptional = (component: 'namespace' | 'version'): Change => ({
  before: `requires a ${component}`,
  affects: (purl, { mayReject }) => purl[component] === null && !mayReject,
});

const CHANGED_TYPES = new Map([
  ['bazel', nowOptional('version')],
  ['cpan', nowOptional('namespace')],
  ['golang', KEEPS_CASE],
  ['npm', KEEPS_CASE],
]);

/** Nothing if it is invalid. */
function purlOf(value: Json | undefined): PackageUrl | undefined {
  try {
    if (typeof value === 'string') return parse(value);
    return isJsonObject(value) ? parse(build(value as unknown as PackageUrlComponents)) : undefined;
  } catch (error) {
    if (error instanceof PurlError) return undefined;
    throw error;
  }
}

/** The reference's answer without the type, or null for a rejection. */
function answerTo(op: string, input: Json): Json {
  const purl = purlOf(input);
  if (!purl) return null;
  return op === 'parse' ? { ...purl, type: null } : build(purl).replace(/^[^/]*/, '');
}

/** A type that v1.0.0 does not know had only the general rules, like `generic`. */
function asGeneric(input: Json): Json {
  if (isJsonObject(input)) return { ...input, type: 'generic' };
  return String(input).replace(/^(pkg:\/*)[^/]*/i, '$1generic');
}

/** Says how v1.0.0 differs, if an implementation of it would fail the case. */
export function changeBehind(testCase: Case, type: string): string | undefined {
  const { op, input, expected, specRef } = testCase;
  if (NEW_TYPES.includes(type))
    return jsonEqual(answerTo(op, input), answerTo(op, asGeneric(input))) ? undefined : 'has no such type';
  const change = CHANGED_TYPES.get(type);
  // What `crosscheck` expects is only one side's answer, and it cites nothing.
  const purl = change && purlOf(specRef === undefined ? input : expected);
  return purl && change.affects(purl, testCase) ? change.before : undefined;
}
