import type { Case, Rule } from '@conformkit/core';
import { manualRules } from './manuals.js';
import { placeOf } from './place.js';
import { standardsRule } from './standards.js';

export function rulesOf(testCase: Case): Rule[] {
  const { specRef = placeOf(testCase) } = testCase;
  if (specRef === undefined) return [];
  return manualRules(specRef) ?? [standardsRule(specRef) ?? { text: specRef }];
}
