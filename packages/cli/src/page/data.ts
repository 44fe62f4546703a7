// What the HTML report embeds for its script.
import type { Status, Summary } from '@conformkit/core/internal';

export type Fact = [label: string, text: string];

export interface PageCase {
  id: string;
  description: string;
  op: string;
  tags: string[];
  level: string;
  input: string;
  expected: string;
  rule: string;
  files?: [name: string, key: string][];
}

export interface PageRun {
  label: string;
  suites: string;
  notes: string[];
  /** What fails the run besides wrong answers, with a few of its cases. */
  alerts: { text: string; ids: string[] }[];
  tally: Summary;
  /** By the case's place in its section. */
  outcomes: Record<number, [Status, ...Fact[]]>;
}

export interface PageData {
  sections: PageSection[];
  /** Each distinct file, by its key. */
  fileTexts: Record<string, string>;
}

export interface PageSection {
  title: string;
  caveat?: string;
  /** Set for `fuzz`, whose reports hold only some of the cases that were run. */
  sampled: boolean;
  cases: PageCase[];
  runs: PageRun[];
  changes: { name: string; ids: string[] }[];
}
