// What a kit is written against.
export { InputError, type Place } from './errors.js';
export { JsonDocument } from './json/document.js';
export { jsonEqual } from './json/equal.js';
export type { JsonPath } from './json/syntax.js';
export { ExactNumber, isJsonObject, type Json, type JsonObject } from './json/value.js';
export type { Validator } from './json/violation.js';
export type { Case, Level } from './model/case.js';
export type {
  Answer,
  Difference,
  Format,
  Kit,
  OfficialSuite,
  Operation,
  Reference,
  Session,
} from './model/kit.js';
