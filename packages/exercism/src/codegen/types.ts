import { ExactNumber, isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import { fitsRecord } from './fits.js';
import { type Names, styled } from './names.js';

export interface RecordType {
  name: string;
  /** `renamed` is a track's own name for a field. */
  fields: { key: string; type: Type; optional: boolean; renamed?: string }[];
}

export type Type = { nullable?: boolean } & (
  | { kind: 'any' | 'bool' | 'int' | 'bigint' | 'float' | 'string' }
  | { kind: 'list' | 'map'; item: Type }
  | { kind: 'record'; record: RecordType; isRecursive?: boolean }
  | { kind: 'function'; arity: number; parameters?: Type[]; result: Type }
  // A type that the solution defines, and a track's own way to write it.
  | { kind: 'object'; name: string; text?: string }
  // The type of a track's conversion.
  | { kind: 'written'; text: string; conversion: string; isScalar?: boolean }
);

export const ANY: Type = { kind: 'any' };

/** Objects with more keys than this are maps, not records. */
const MOST_FIELDS = 8;

export function kindOf(value: Json): Type['kind'] {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'int' : 'float';
  if (value instanceof ExactNumber) return /^-?\d{16,}$/.test(value.text) ? 'bigint' : 'float';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'string') return 'string';
  return Array.isArray(value) ? 'list' : 'record';
}

export const singular = (name: string): string => name.replace(/ies$/, 'y').replace(/(?<!s)s$/, '');
const keysOf = (objects: readonly JsonObject[]): string[] => [...new Set(objects.flatMap(Object.keys))];
const valuesAt = (objects: readonly JsonObject[], key: string): Json[] =>
  objects.flatMap((object) => (Object.hasOwn(object, key) ? [object[key] ?? null] : []));

/** Objects are records if they have few keys, all of them identifiers, and one key is always present. Others are maps. */
function isMap(objects: readonly JsonObject[]): boolean {
  const keys = keysOf(objects);
  const hasFixedKey = keys.some((key) =>
    objects.every((object) => Object.hasOwn(object, key) || Object.keys(object).length === 0),
  );
  return !hasFixedKey || keys.length > MOST_FIELDS || keys.some((key) => !/^[a-z]\w*$/.test(key));
}

/** What a profile and a track's settings say of records. A template set of version 1 has none of it. */
interface Naming {
  record(name: string): string;
  field(key: string): string | undefined;
  /** The keys whose objects are maps, though they look like records. */
  maps: readonly string[];
}

/** Works out the narrowest type that holds some values, and collects the records of one exercise. */
export class Inference {
  readonly records: RecordType[] = [];
  readonly #byShape = new Map<string, RecordType>();

  constructor(
    private readonly names: Names,
    private readonly naming?: Naming,
  ) {}

  /** If the values are records, their type is named after `hint`. */
  typeOf(samples: readonly Json[], hint: string): Type {
    const values = samples.filter((value) => value !== null);
    const nullable = values.length < samples.length;
    const kinds = new Set(values.map(kindOf));
    if (kinds.has('float') || kinds.has('bigint')) kinds.delete('int');
    const [kind] = kinds;
    if (kind === undefined || kinds.size > 1) return ANY;
    if (kind === 'list') return { kind, nullable, item: this.typeOf(values.flat(), singular(hint)) };
    if (kind !== 'record') return { kind, nullable } as Type;
    const objects = values as JsonObject[];
    if (isMap(objects) || this.naming?.maps.includes(hint))
      return { kind: 'map', nullable, item: this.typeOf(objects.flatMap(Object.values), `${hint} value`) };
    return { kind, nullable, record: this.#record(objects, hint) };
  }

  /** A field whose objects have the record's own keys, like the branches of a tree, makes the type recursive. */
  #record(top: JsonObject[], hint: string): RecordType {
    const keys = keysOf(top);
    const fitting =
      this.naming && this.records.find((known) => top.every((object) => fitsRecord(object, known)));
    if (fitting) return fitting;
    const below = (objects: JsonObject[], key: string): Json[] =>
      valuesAt(objects, key)
        .flat()
        .filter((value) => value !== null);
    const branches = keys.filter((key) => {
      const inner = below(top, key);
      return (
        inner.length > 0 &&
        inner.every(isJsonObject) &&
        keysOf(inner).length > 0 &&
        keysOf(inner).every((name) => keys.includes(name))
      );
    });
    const objects = [...top];
    for (const object of objects)
      objects.push(...branches.flatMap((key) => below([object], key)).filter(isJsonObject));

    const record: RecordType = { name: '', fields: [] };
    record.fields = keysOf(objects).map((key) => {
      const values = valuesAt(objects, key);
      const optional = values.length < objects.length;
      if (!branches.includes(key)) return { key, optional, type: this.typeOf(values, key) };
      const self: Type = { kind: 'record', record };
      if (values.some(Array.isArray)) return { key, optional, type: { kind: 'list', item: self } };
      return { key, optional, type: { ...self, nullable: true, isRecursive: true } };
    });
    const shape = JSON.stringify(record.fields, (key, value) => (key === 'record' ? value.name : value));
    const known = this.#byShape.get(shape);
    if (known) return known;
    const name = styled(hint, 'pascal');
    record.name = this.names.claim(this.naming?.record(name) ?? name, 'Data');
    for (const field of record.fields) field.renamed = this.naming?.field(field.key);
    this.#byShape.set(shape, record);
    this.records.push(record);
    return record;
  }
}
