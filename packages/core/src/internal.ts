// Shared among conformkit's own packages, which pin this one exactly. Not a public interface.
export { excerpt } from './errors.js';
export { prepareToWrite, writeAtomically } from './files/write.js';
export { implementationFactory } from './implementations/factory.js';
export type { Implementation } from './implementations/implementation.js';
export { stringifyJson, stringifySorted } from './json/stringify.js';
export type { Suite, SuiteCase } from './model/case.js';
export { withoutSuperseded } from './model/case.js';
export * from './model/report.js';
export { Baseline } from './run/baseline.js';
export { type Run, runCases } from './run/run-cases.js';
export { selectCases } from './run/select.js';
export { didYouMean } from './suggest.js';
export { contentHashOf, fingerprintOf } from './suites/identity.js';
export { loadSuites } from './suites/load.js';
export { kitVersion, packageInfo } from './suites/package-info.js';
export { SuiteStore } from './suites/store.js';
