import { bugs as planted } from './batch-1-planted.js';
import { bugs as released } from './batch-1-released.js';

export const bugs = [...released, ...planted];
