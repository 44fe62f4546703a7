// The part of ./internal that loads fast-check.
export { draws, generatorsOf } from './fuzz/draw.js';
