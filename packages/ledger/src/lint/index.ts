import type { LintRules } from '@conformkit/core';
import { conversionFindings } from './conversions.js';

export const rules: LintRules = {
  *check(cases) {
    for (const testCase of cases) {
      if (testCase.op === 'convert') yield* conversionFindings(testCase);
      const { file } = Object(testCase.input);
      if (file === undefined || Object.hasOwn(testCase.files ?? {}, file)) continue;
      const severity = testCase.skip === undefined ? 'error' : 'warning';
      yield {
        testCase,
        at: ['input', 'file'],
        rule: 'missing-fixture',
        severity,
        message: `there is no file "${file}"`,
      };
    }
  },
};
