// Runs before each test file.
import { inject } from 'vitest';

const failure = inject('buildFailure');
if (failure) throw new Error(failure);

// Set only now, so that it reaches the processes that tests start and not vitest's own worker.
const coverageFolder = inject('childCoverageFolder');
if (coverageFolder) process.env.NODE_V8_COVERAGE = coverageFolder;
