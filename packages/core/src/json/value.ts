/** A JSON value. A number that JavaScript would round or respell is an `ExactNumber`. */
export type Json = null | boolean | number | string | ExactNumber | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

/** A JSON number kept as its text: `9007199254740993`, `17.560`, `1e3`. */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): number {
    return Number(this.text);
  }
}

export function isJsonObject(value: Json | undefined): value is JsonObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

/** A copy in which each `ExactNumber` is replaced. */
export function mapExactNumbers(value: Json, convert: (number: ExactNumber) => unknown): unknown {
  if (value instanceof ExactNumber) return convert(value);
  if (Array.isArray(value)) return value.map((item) => mapExactNumbers(item, convert));
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapExactNumbers(item, convert)]),
  );
}
