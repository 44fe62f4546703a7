import type { LintRules } from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';

export const rules: LintRules = {
  *check(cases) {
    for (const testCase of cases) {
      const { schema, plan = schema } = Object(testCase.input);
      const missing = [schema, plan].find((name) => !Object.hasOwn(testCase.files ?? {}, name));
      if (missing !== undefined)
        yield {
          testCase,
          at: ['input'],
          rule: 'missing-fixture',
          severity: 'error',
          message: `the case has no file "${missing}"`,
        };
      else if (!testCase.rejects && !modelIn(testCase))
        yield {
          testCase,
          at: ['input'],
          rule: 'bad-schema',
          severity: 'error',
          message: `${schema} is not a valid SBE schema`,
        };
    }
  },
};
