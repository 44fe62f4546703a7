import { isDeepStrictEqual } from 'node:util';
import type { BitSet, Block, Enum, Fields, Type, Value } from '../../reference/model.js';
import { type Pair, pairCodes, pairMembers, pairParts } from './pairing.js';
import { constantText } from './types.js';

export type Side = keyof Pair<unknown>;

/** One value of a message, as each version reads it. It is missing for a version that lacks the element. */
export interface Misreading extends Pair<Value | undefined> {
  /** Names, and the indexes of entries. */
  path: readonly (string | number)[];
}

type Path = Misreading['path'];

const isRecord = (value: Value | undefined): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isAbsent = (value: Value | undefined): boolean => value === null || isDeepStrictEqual(value, []);
const valuesOf = (values: Pair<Fields>, { older, newer }: Pair<{ name: string }>) => ({
  older: values.older[older.name],
  newer: values.newer[newer.name],
});

/** Whether both versions read the same values or choices, apart from new names and from what the old one lacks. */
function codesAgree(types: Pair<Enum | BitSet>, values: Pair<Value | undefined>): boolean {
  const { kept, added } = pairCodes(types);
  const oldNames = new Map<unknown, unknown>([
    ...kept.map(({ older, newer }) => [newer.name, older.name] as const),
    ...added.map(({ name, code }) => [name, code] as const),
  ]);
  const translated = [values.newer].flat().map((name) => oldNames.get(name) ?? name);
  return isDeepStrictEqual(new Set([values.older].flat()), new Set(translated));
}

function* inValue(
  { older, newer }: Pair<Type>,
  values: Pair<Value | undefined>,
  path: Path,
): Iterable<Misreading> {
  if (
    older.kind === 'composite' &&
    newer.kind === 'composite' &&
    isRecord(values.older) &&
    isRecord(values.newer)
  ) {
    const records = { older: values.older, newer: values.newer };
    const { kept, removed, added } = pairMembers({ older, newer });
    for (const pair of kept)
      yield* inValue({ older: pair.older.type, newer: pair.newer.type }, valuesOf(records, pair), [
        ...path,
        pair.newer.name,
      ]);
    for (const { name } of removed)
      yield { path: [...path, name], older: records.older[name], newer: undefined };
    for (const { name } of added.filter(({ type }) => type.size > 0))
      yield { path: [...path, name], older: undefined, newer: records.newer[name] };
    return;
  }
  if (
    older.kind === 'enum' &&
    older.optional !== newer.optional &&
    values.older === null &&
    values.newer === null
  ) {
    // To the version that requires a value, this is only a code that it does not list.
    yield { path, ...values, [older.optional ? 'newer' : 'older']: older.element.nullValue };
    return;
  }
  if (older.kind === 'constant' && newer.kind === 'constant') {
    const codes = { older: constantText(older), newer: constantText(newer) };
    if (codes.older !== codes.newer) yield { path, ...(values.older === values.newer ? codes : values) };
    return;
  }
  if (
    (older.kind === 'enum' || older.kind === 'set') &&
    newer.kind === older.kind &&
    codesAgree({ older, newer }, values)
  )
    return;
  const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
  if (isNumber(values.older) && isNumber(values.newer) && String(values.older) === String(values.newer))
    return;
  if (!isDeepStrictEqual(values.older, values.newer)) yield { path, ...values };
}

/** Where two versions read different values from the bytes that one of them wrote. */
export function* misreadings(
  { older, newer }: Pair<Block>,
  values: Pair<Fields>,
  context: { writer: Side; oldVersion: number },
  path: Path,
): Iterable<Misreading> {
  const fields = pairParts(older.fields, newer.fields, context.oldVersion);
  const groups = pairParts(older.groups, newer.groups, context.oldVersion);
  const data = pairParts(older.data, newer.data, context.oldVersion);
  for (const pair of fields.kept)
    yield* inValue({ older: pair.older.type, newer: pair.newer.type }, valuesOf(values, pair), [
      ...path,
      pair.newer.name,
    ]);
  for (const pair of groups.kept) {
    const own = [...path, pair.newer.name];
    const entries = valuesOf(values, pair) as Pair<Fields[]>;
    if (entries.older.length !== entries.newer.length) yield { path: own, ...entries };
    else {
      for (const [index, entry] of entries.older.entries())
        yield* misreadings(pair, { older: entry, newer: entries.newer[index] as Fields }, context, [
          ...own,
          index,
        ]);
    }
  }
  for (const pair of data.kept) {
    const texts = valuesOf(values, pair);
    if (!isDeepStrictEqual(texts.older, texts.newer)) yield { path: [...path, pair.newer.name], ...texts };
  }
  for (const { name } of [...fields.removed, ...groups.removed, ...data.removed])
    yield { path: [...path, name], older: values.older[name], newer: undefined };
  if (context.writer === 'newer') return;
  for (const { name } of [
    ...fields.added.filter(({ type }) => type.size > 0),
    ...groups.added,
    ...data.added,
  ]) {
    if (!isAbsent(values.newer[name]))
      yield { path: [...path, name], older: undefined, newer: values.newer[name] };
  }
}
