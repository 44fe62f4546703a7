import { bugs as planted } from './batch-2-planted.js';
import { bugs as released } from './batch-2-released.js';

export const bugs = [...released, ...planted];
