import { basename, dirname, resolve } from 'node:path';
import {
  type Case,
  type Format,
  isJsonObject,
  type Json,
  type JsonDocument,
  type JsonObject,
  type JsonPath,
} from '@conformkit/core';
import { profileOf, SLUG } from '../domain/profiles/load.js';
import { expectationOf } from './canonical-data.js';

const NOT_INPUT = ['#', 'comments', 'description', 'property', 'expected'];

const camelCase = (name: string): string =>
  name.replace(/[^a-z0-9]+(.?)/gi, (_, letter: string) => letter.toUpperCase());

/** Whether a key of a group leads to more cases. Only at the top of a file can any list be a list of cases. */
function holdsCases(key: string, value: Json | undefined, isAtTop: boolean): boolean {
  if (NOT_INPUT.includes(key)) return false;
  if (key === 'cases') return true;
  if (isJsonObject(value)) return key !== 'input';
  return isAtTop && Array.isArray(value);
}

/** Reads the formats of 2016 (no slug, groups by key), 2017 (inputs beside `property`) and 2018 (no uuids). */
class OlderFile {
  readonly #slug: string;
  readonly #reported = new Set<string>();

  constructor(
    private readonly document: JsonDocument,
    private readonly notice: (message: string) => void,
  ) {
    const { file } = document;
    const named =
      basename(file) === 'canonical-data.json' ? basename(dirname(resolve(file))) : basename(file, '.json');
    this.#slug = String(document.at(['exercise']) ?? named);
    if (!SLUG.test(this.#slug))
      throw document.error(
        [],
        `cannot tell the exercise: ${JSON.stringify(this.#slug)} is not a valid slug; add "exercise"`,
      );
  }

  /** `key` is the last key on the way that was not `cases`; in 2016 that names the property. */
  casesAt(path: JsonPath, groups: string[] = [], key?: string): Case[] {
    const value = this.document.at(path);
    if (Array.isArray(value)) return value.flatMap((_, index) => this.casesAt([...path, index], groups, key));
    if (!isJsonObject(value)) throw this.document.error(path, 'expected a case or a group of cases');
    if (Object.hasOwn(value, 'expected'))
      return [this.document.locate(this.#case(path, value, groups, key), path)];
    const inner = Object.keys(value).filter((name) => holdsCases(name, value[name], path.length === 0));
    if (inner.length === 0)
      throw this.document.error(
        path,
        'it has neither "expected" nor "cases", so it is neither a case nor a group',
      );
    const heading = path.length > 0 && value.description ? [[value.description].flat().join(' ')] : [];
    return inner.flatMap((name) =>
      this.casesAt([...path, name], [...groups, ...heading], name === 'cases' ? key : name),
    );
  }

  #ambiguous(path: JsonPath, problem: string): void {
    if (!this.#reported.has(problem)) this.notice(this.document.error(path, problem).message);
    this.#reported.add(problem);
  }

  #property(path: JsonPath, written: unknown): string {
    if (typeof written === 'string') return camelCase(written);
    const known = Object.keys(profileOf(this.#slug).properties);
    const property = known.length === 1 ? (known[0] ?? '') : camelCase(this.#slug);
    this.#ambiguous(path, `the case does not name its property; assuming "${property}"`);
    return property;
  }

  #case(path: JsonPath, value: JsonObject, groups: string[], key?: string): Case {
    const inputs = Object.entries(value).filter(([name]) => !NOT_INPUT.includes(name));
    const isWrapped = isJsonObject(value.input) && inputs.length === 1;
    if (isJsonObject(value.input) && !isWrapped)
      this.#ambiguous(
        [...path, 'input'],
        'the case has other inputs next to "input"; treating "input" as one of them',
      );
    const { expected = null } = value;
    const mayReject = expected === null || expected === -1;
    if (mayReject)
      this.#ambiguous(
        [...path, 'expected'],
        `${expected} may be a result or stand for an error in data this old; both pass`,
      );
    const op = `${this.#slug}/${this.#property(path, value.property ?? key)}`;
    return {
      id: op,
      description: [value.description ?? ''].flat().join(' '),
      groups: groups.length > 0 ? groups : undefined,
      op,
      input: isWrapped ? (value.input ?? {}) : Object.fromEntries(inputs),
      ...expectationOf(expected),
      mayReject: mayReject || undefined,
      level: 'required',
      specRef: `problem-specifications, exercises/${this.#slug}`,
      tags: [this.#slug],
    };
  }
}

export const olderData: Format = {
  summary: 'one in the older formats of 2016 to 2018',
  idsFromContent: true,
  recognises: ({ value }) =>
    isJsonObject(value) &&
    [value, ...Object.values(value)].some((part) => isJsonObject(part) && Array.isArray(part.cases)),
  read: (document, notice) => new OlderFile(document, notice).casesAt([]),
};
