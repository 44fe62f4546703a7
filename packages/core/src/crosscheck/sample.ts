import type { SuiteCase } from '../model/case.js';
import type { Crosscheck, Reduction, Sample } from '../model/crosscheck.js';
import type { Candidate, Shrinking } from '../search/candidate.js';
import { fingerprintOf } from '../suites/identity.js';

function reductionOf(start: Sample, shrinking: Shrinking, wrap: (sample: Sample) => Candidate): Reduction {
  let current = start;
  return {
    get sample() {
      return current;
    },
    get result() {
      return shrinking.result;
    },
    async attempt(sample) {
      const isKept = await shrinking.attempt(wrap(sample));
      if (isKept) current = sample;
      return isKept;
    },
  };
}

/** A sample, which its kit reduces. `source` starts its id, and that of a suite's case ends as it did in the suite. */
export function candidateOf(rules: Crosscheck, source: string, sample: Sample): Candidate {
  const { op, input, files, expected, origin, suiteCase } = sample;
  const testCase: SuiteCase = {
    id: '',
    description: '',
    op,
    input,
    files,
    expected,
    rejects: suiteCase?.rejects,
    mayReject: suiteCase?.mayReject,
    level: 'required',
    tags: [],
    suite: source,
  };
  const ending = suiteCase ? `-${suiteCase.id.slice(suiteCase.id.lastIndexOf('/') + 1)}` : '';
  testCase.id = `${source}/${fingerprintOf(testCase)}${ending}`;
  const wrap = (smaller: Sample): Candidate =>
    candidateOf(rules, source, { ...smaller, origin, suiteCase: undefined });
  const { anonymise } = rules;
  let traits: string[] | undefined;
  return {
    testCase,
    origin,
    traits() {
      traits ??= [...new Set(rules.traits?.(sample))].sort();
      return traits;
    },
    shrink: async (shrinking) => rules.reduce?.(reductionOf(sample, shrinking, wrap)),
    anonymise: anonymise && ((shrinking) => anonymise(reductionOf(sample, shrinking, wrap))),
  };
}
