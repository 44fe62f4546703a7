// The part of ./internal that loads fast-check.
export { draws, generatorsOf } from './generate/draw.js';
