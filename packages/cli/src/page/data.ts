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
}

export interface PageRun {
  label: string;
  suites: string;
  notes: string[];
  tally: Summary;
  /** By the case's place in its section. */
  outcomes: Record<number, [Status, ...Fact[]]>;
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
