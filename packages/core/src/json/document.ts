import { InputError, type Place, positionAt } from '../errors.js';
import { readText } from '../files/read.js';
import { parseQuickly } from './parse.js';
import { type JsonPath, JsonSyntaxError, offsetFinder, parseExactly } from './syntax.js';
import { isJsonObject, type Json } from './value.js';
import { findViolation, formatPath, type Validator } from './violation.js';

function descend(value: unknown, path: JsonPath): unknown {
  let found = value;
  for (const step of path) {
    if (typeof found !== 'object' || found === null || !Object.hasOwn(found, step)) return undefined;
    found = Reflect.get(found, step);
  }
  return found;
}

const origins = new WeakMap<object, { document: JsonDocument; path: JsonPath }>();

/** Where a case was read from, if its reader said. */
export function originOf(testCase: object): { document: JsonDocument; path: JsonPath } | undefined {
  return origins.get(testCase);
}

/** A parsed JSON file that can say where each of its values stands. */
export class JsonDocument {
  /** The content, with every digit of every number. */
  readonly value: Json;
  readonly #plain: unknown;
  readonly #text: string;
  #offsetOf?: (path: JsonPath) => number;

  /** Reads a file in UTF-8 or UTF-16. Throws `InputError`. */
  static read(file: string): JsonDocument {
    return new JsonDocument(file, readText(file));
  }

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.#text = text;
    try {
      const quick = parseQuickly(text);
      this.value = quick ?? parseExactly(text);
      this.#plain = quick ?? JSON.parse(text);
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
      throw new InputError(error.message, { file, ...positionAt(text, error.offset) });
    }
  }

  /** Whether the document is an object with this key. */
  has(key: string): boolean {
    return isJsonObject(this.value) && Object.hasOwn(this.value, key);
  }

  /** The exact value at a path. */
  at(path: JsonPath): Json | undefined {
    return descend(this.value, path) as Json | undefined;
  }

  /** The value at a path, checked against a schema. Its numbers are plain ones; `at` gives exact ones. */
  check<T>(validate: Validator<T>, path: JsonPath = []): T {
    const data = descend(this.#plain, path);
    const violation = findViolation(validate, data);
    if (violation) throw this.error([...path, ...violation.path], violation.message);
    return data as T;
  }

  /** Notes that a case was read from this path, so that `lint` can point at it. Gives the case back. */
  locate<T extends object>(testCase: T, path: JsonPath): T {
    origins.set(testCase, { document: this, path });
    return testCase;
  }

  place(path: JsonPath): Place {
    this.#offsetOf ??= offsetFinder(this.#text);
    return { file: this.file, ...positionAt(this.#text, this.#offsetOf(path)) };
  }

  /** An error about the value at a path, with its line and column. */
  error(path: JsonPath, problem: string, rule?: string): InputError {
    return new InputError(
      path.length > 0 ? `${formatPath(path)}: ${problem}` : problem,
      this.place(path),
      rule,
    );
  }
}
