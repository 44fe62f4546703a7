// Only the built kit finds its profiles.
import { kit } from '../dist/kit.js';

/** Whether a function fails a case, as the kit judges it. A case with a law counts as passed. */
export function fails(solve, testCase) {
  if (testCase.expected?.$law) return false;
  let output = null;
  try {
    output = solve(testCase.input);
  } catch {
    return !testCase.rejects;
  }
  if (testCase.rejects) return true;
  return kit.operation(testCase.op).compare(output, { id: testCase.op, tags: [], ...testCase }) !== undefined;
}
