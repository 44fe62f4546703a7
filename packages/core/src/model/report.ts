import type { Json } from '../json/value.js';
import type { Case } from './case.js';
import type { Cause } from './cause.js';
import type { Difference } from './kit.js';
import type { Rule } from './rule.js';

export const STATUSES = [
  'pass',
  'fail',
  'warn',
  'error',
  'unsupported',
  'skip',
  'known',
  'disputed',
] as const;

export type Status = (typeof STATUSES)[number];

/** The ways to get a case wrong, from the mildest to the worst. */
export const FAILURES = ['warn', 'fail', 'error'] as const;

export type FailureStatus = (typeof FAILURES)[number];

/** Why an implementation gave no answer. */
export type FaultType = 'crash' | 'hang' | 'protocol';

/** A case, and what the implementation made of it. */
export interface Result extends Omit<Case, 'skip' | 'supersedes'> {
  suite: string;
  status: Status;
  /** For `error`: what went wrong. */
  fault?: FaultType;
  /** For `known`: the status that it has without the baseline. */
  was?: FailureStatus;
  /** For `unsupported`: it fails the run, since the baseline does not list it or `failUnsupported` is set. */
  unexpected?: true;
  /** For `unsupported`: the implementation says in `describe` that it does not cover such cases. */
  unclaimed?: true;
  /** The output, if there was one. */
  actual?: Json;
  /** The implementation's message, if it rejected the input. */
  rejection?: string;
  /** Why the case did not pass. The first line is a summary. */
  message?: string;
  /** The kind of failure; like failures have the same one. */
  kind?: string;
  compared?: Difference['compared'];
  /** For `disputed`, the erratum's evidence; for `known`, the baseline's reason. */
  reason?: string;
  /** For `crosscheck`: where the input comes from, such as a file and a line. */
  origin?: string;
  /** For `crosscheck`: whose answers `expected` and `actual` are. Neither is said to be the right one. */
  sides?: { expected: string; actual: string };
  /** For `crosscheck`: the case's own fields, where the result's are taken from an answer. `input` only if it differs. */
  asked?: Partial<Pick<Case, 'input' | 'expected' | 'mayReject'>>;
  /** For `crosscheck`: the sides agree, apart from this part, which only one of them reports. */
  notCompared?: string;
  /** Where a refusal is part of an output: the implementation wrongly, or alone of two, refuses or accepts. */
  manner?: 'rejected' | 'accepted';
  /** On a case that did not pass: the rules that `specRef` names, with links. */
  rules?: Rule[];
  /** The command that runs this case alone. */
  rerun?: string;
  /** Set on what `fuzz` or `crosscheck` found: the smallest case of one bug. */
  finding?: {
    /** How many cases showed it. */
    count: number;
    /** What was left of the input's traits after shrinking. */
    traits: string[];
    /** The smallest case for each other operation and kind in which it shows. */
    also: Result[];
  };
}

export type Summary = Record<'total' | Status, number>;

/** Baseline entries that no longer hold. */
export interface StaleEntries {
  nowPassing: string[];
  noSuchCase: string[];
}

/** One run of one implementation. `verdictOf` says whether it succeeded. */
export interface Report {
  reportVersion: 1;
  kit: string;
  implementation: { name: string; version: string };
  suites: { name: string; version: string; sha256: string }[];
  /** Whether warnings count as failures. */
  strict: boolean;
  /** Set where unsupported cases count as failures. */
  failUnsupported?: boolean;
  /** The filters that were given. */
  filters?: Filters;
  /** Set where superseded cases were run too. */
  includeSuperseded?: boolean;
  shard?: Shard;
  /** For `fuzz` and `crosscheck`: the seed, the number of cases run, and how many of them failed. */
  fuzz?: { seed: number; runs: number; failures: number };
  crosscheck?: CrosscheckSummary;
  /** Set when the run ended before all selected cases were run. */
  incomplete?: Incomplete;
  staleBaseline?: StaleEntries;
  /** What the user asked for by name and was never judged, such as `operation build`. */
  neverJudged?: string[];
  summary: Summary;
  /** What there is to fix, worst first. `causesOf` works it out for a report that lacks it. */
  causes?: Cause[];
  results: Result[];
}

export interface CrosscheckSummary {
  /** The second implementation. */
  against: { name: string; version: string };
  /** The number of inputs on which the two agree. */
  agreed: number;
  /** The numbers of inputs that one side does not support, by reason. */
  unsupported: Record<string, number>;
  /** The numbers of agreeing inputs of which a part was not compared, by that part. */
  notCompared: Record<string, number>;
}

/** A case is picked when it matches one value of each filter that is given. */
export interface Filters {
  tests?: string[];
  tags?: string[];
  ops?: string[];
  levels?: string[];
  /** The words of the kit's own options. */
  kit?: string[];
}

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface Incomplete {
  cause: 'interrupted' | 'fail-fast' | 'driver';
  message: string;
  notRun: number;
}

export function summarise(results: readonly Result[]): Summary {
  const summary = {
    total: results.length,
    pass: 0,
    fail: 0,
    warn: 0,
    error: 0,
    unsupported: 0,
    skip: 0,
    known: 0,
    disputed: 0,
  };
  for (const { status } of results) summary[status]++;
  return summary;
}

export function suiteNamesOf({ suites }: Report): string {
  return suites.map(({ name }) => name).join(', ');
}

/** The same text for two runs that asked for the same cases, in whatever order. */
export function selectionOf({ filters = {}, includeSuperseded }: Report): string {
  const given = Object.entries(filters).flatMap(([name, values = []]) =>
    values.map((value: string) => `${name} ${value}`),
  );
  return JSON.stringify([...new Set(given.sort()), ...(includeSuperseded ? ['superseded cases'] : [])]);
}

/** An implementation's name, with its version if it has one. */
export function fullNameOf({ name, version }: Report['implementation']): string {
  return version === 'unknown' ? name : `${name} ${version}`.trim();
}
