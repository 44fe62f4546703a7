import { InputError, type Place, positionAt } from '../errors.js';
import { readText } from '../files/read.js';
import { parseQuickly } from './parse.js';
import { type JsonPath, JsonSyntaxError, offsetFinder, parseExactly } from './syntax.js';
import { isJsonObject, type Json } from './value.js';
import { formatPath, type Validator, violationsOf } from './violation.js';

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

/** The file that a case was read from, if its reader said. */
export function fileOf(testCase: object): string | undefined {
  return originOf(testCase)?.document.file;
}

/** A parsed JSON file that can say where each of its values is. */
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
    /** Under `lint`, where mistakes in single cases go, so that the other cases are still read. */
    readonly mistakes?: InputError[],
  ) {
    this.#text = text;
    try {
      const quick = parseQuickly(text);
      this.value = quick ?? parseExactly(text);
      this.#plain = quick ?? JSON.parse(text);
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
      throw new InputError(error.message, { file, ...positionAt(text, error.offset) }, 'json');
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
    if (validate(data)) return data;
    const [violation] = violationsOf(validate, data);
    if (violation) throw this.error([...path, ...violation.path], violation.message);
    return data as T;
  }

  /** Reads a file that this one refers to. */
  open(file: string): JsonDocument {
    return new JsonDocument(file, readText(file), this.mistakes);
  }

  /** Runs one part of the reading. Under `lint` its mistake is noted, and it gives nothing. */
  attempt<T>(read: () => T[]): T[] {
    try {
      return read();
    } catch (error) {
      if (!this.mistakes || !(error instanceof InputError)) throw error;
      this.mistakes.push(error);
      return [];
    }
  }

  /** Checks the document against a schema, and reads each item of the list at a path as a case. */
  readCases<T, C extends object>(
    validate: Validator<T>,
    list: JsonPath,
    read: (content: T, index: number) => C,
  ): C[] {
    const broken = new Map<unknown, InputError>();
    for (const { path, message } of violationsOf(validate, this.#plain)) {
      const error = this.error(path, message, path.at(-1) === 'skip' ? 'skip-reason' : undefined);
      if (!this.mistakes || path.length <= list.length || list.some((step, depth) => step !== path[depth]))
        throw error;
      if (!broken.has(path[list.length])) broken.set(path[list.length], error);
    }
    return (this.at(list) as Json[]).flatMap((_, index) =>
      this.attempt(() => {
        if (broken.has(index)) throw broken.get(index);
        return [this.locate(read(this.#plain as T, index), [...list, index])];
      }),
    );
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
