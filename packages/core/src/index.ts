// What programs that run a kit, and kits themselves, are written against.

export type { RunCrosscheckOptions } from './crosscheck/options.js';
export { runCrosscheck } from './crosscheck/run-crosscheck.js';
export { InputError, type Place } from './errors.js';
export { FileSet } from './files/file-set.js';
export { filesUnder, isFolder } from './files/folder.js';
export { readChunks, readLines } from './files/lines.js';
export { refuseToOverwrite } from './files/overwriting.js';
export { decodeText, readBytes, readText } from './files/read.js';
export { writeAtomically } from './files/write.js';
export { type RunFuzzOptions, runFuzz } from './fuzz/run-fuzz.js';
export { fileOf, JsonDocument } from './json/document.js';
export { jsonEqual } from './json/equal.js';
export { stringifyJson } from './json/stringify.js';
export type { JsonPath } from './json/syntax.js';
export { ExactNumber, isJsonObject, type Json, type JsonObject } from './json/value.js';
export type { Validator } from './json/violation.js';
export type { Case, Level } from './model/case.js';
export { withoutSuperseded } from './model/case.js';
export type { Cause, Harm } from './model/cause.js';
export type {
  CommandCall,
  CommandOutcome,
  Exec,
  KitCommand,
  KitOption,
  OptionValues,
  Program,
} from './model/command.js';
export type { Comparison, Crosscheck, Random, Reduction, Sample } from './model/crosscheck.js';
export type { GeneratedCase, Generator, Sharing } from './model/generator.js';
export type {
  Answer,
  Difference,
  Format,
  Kit,
  NamedPart,
  OfficialSuite,
  Operation,
  Reference,
  Session,
} from './model/kit.js';
export type { CaseFinding, Export, LintRules } from './model/maintenance.js';
export type { Report, Result, Status } from './model/report.js';
export { type Rule, type RulesOf, rfcRule } from './model/rule.js';
export { verdictOf } from './model/verdict.js';
export { type RunSuiteOptions, runSuite } from './run/suite-run.js';
export { minimise } from './search/minimise.js';
export { didYouMean, mistypedKeys } from './suggest.js';
export { checkFileNames } from './suites/fixtures.js';
