// What the HTML report embeds for its script.
import type { Rule } from '@conformkit/core';
import type { Status } from '@conformkit/core/internal';
import type { Tally } from '../reporters/tally.js';

/** A status, with the unsupported cases that the implementation does not claim set apart. */
export type Mark = Status | 'unclaimed';

export type Outcome = [Mark, ...Fact[]];

export type Fact = [label: string, text: string];

export interface PageCase {
  id: string;
  description: string;
  op: string;
  tags: string[];
  level: string;
  input: string;
  expected: string;
  /** The place of its rules in `ruleLists`. */
  rules: number;
  files?: [name: string, key: string][];
}

export interface PageRun {
  label: string;
  suites: string;
  notes: string[];
  /** What fails the run besides wrong answers, with a few of its cases. */
  alerts: { text: string; ids: string[] }[];
  /** What it does not claim, in words; empty if it claims all. */
  unclaimed: string;
  tally: Tally;
  /** By the case's place in its section. */
  outcomes: Record<number, Outcome>;
}

/** What one run shows of a cause. */
export interface PageCell {
  /** The class of its colour. */
  mark: Mark | 'other';
  text: string;
  meaning: string;
  /** Set if the run has the cause. */
  found?: { title: string; example: PageCase; outcome: Outcome; bugReport: string[] };
}

export interface PageCause {
  key: string;
  title: string;
  harm: string;
  rules: number;
  /** The ids of its cases, in any run. */
  cases: string[];
  /** One for each run. */
  cells: PageCell[];
}

export interface PageData {
  sections: PageSection[];
  /** Each distinct file, and each part of a bug report, by its key. */
  fileTexts: Record<string, string>;
  ruleLists: Rule[][];
}

export interface PageSection {
  title: string;
  caveat?: string;
  /** Set for `fuzz`, whose reports hold only some of the cases that were run. */
  sampled: boolean;
  causes: PageCause[];
  cases: PageCase[];
  runs: PageRun[];
  changes: { name: string; ids: string[] }[];
}
