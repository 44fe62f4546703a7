// Loaded only by the command that reads reports. Not a public interface.
export { type Comparison, compareRuns, hasRegressed, type Move } from './reports/compare.js';
export { mergeShards } from './reports/merge.js';
export { readReports } from './reports/read.js';
