// The even-numbered reports, in the order in which they were found.
import { bugs as planted } from './batch-2-planted.js';
import { bugs as inReleases } from './batch-2-releases.js';

export const bugs = [...inReleases, ...planted];
