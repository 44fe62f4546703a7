// The odd-numbered reports, in the order in which they were found.
import { bugs as planted } from './batch-1-planted.js';
import { bugs as inReleases } from './batch-1-releases.js';

export const bugs = [...inReleases, ...planted];
