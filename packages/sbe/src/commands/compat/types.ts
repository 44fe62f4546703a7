import type { Charset } from '../../reference/charsets.js';
import { show } from '../../reference/error.js';
import type { BitSet, Composite, Constant, Enum, Member, Scalar, Type } from '../../reference/model.js';
import { CHAR, type Numeric } from '../../reference/primitives.js';
import type { Place } from './finding.js';
import { type Pair, pairCodes, pairMembers } from './pairing.js';
import { additionProblem } from './since-version.js';

/** A type as the wire has it, without its name. */
export function shapeOf(type: Type): string {
  switch (type.kind) {
    case 'scalar':
      return type.primitive.name;
    case 'text':
    case 'array': {
      const length = type.size / type.element.size;
      return length === 1 ? shapeOf(type.element) : `${shapeOf(type.element)}[${length}]`;
    }
    case 'enum':
      return `an enum of ${shapeOf(type.element)}`;
    case 'set':
      return `a set of ${shapeOf(type.element)}`;
    case 'composite':
      return 'a composite';
    case 'constant':
      return 'a constant';
  }
}

function codeText({ primitive }: Scalar, code: Numeric): string {
  const isPrintable = primitive === CHAR && code >= 0x20 && code < 0x7f;
  return isPrintable ? show(String.fromCharCode(Number(code))) : String(code);
}

/** A constant's value. That of an enum is its code, since the name may change. */
export function constantText({ value, of }: Constant): string {
  const code = of.kind === 'enum' ? of.codes.get(String(value)) : undefined;
  return of.kind === 'enum' && code !== undefined ? codeText(of.element, code) : JSON.stringify(value, plain);
}

const plain = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

/** Characters that tell encodings apart, whatever they are called. */
export const PROBES = ['A', 'é', '€', 'Ł', 'Ж', 'Ω', 'あ', '中', '한'];

export function compareCharsets({ older, newer }: Pair<Charset>, place: Place): void {
  const differs = (text: string): boolean =>
    older.encode(text)?.toString('hex') !== newer.encode(text)?.toString('hex');
  if (!PROBES.some(differs)) return;
  const [from, to] = [older, newer].map(({ name, isAssumed }) => (isAssumed ? 'none' : name));
  const problem = `its characterEncoding changed from ${from} to ${to}`;
  if (differs('A') || !(older.isAssumed || newer.isAssumed)) place.breaks('character-encoding', problem);
  else place.warns('character-encoding', `${problem}, which is safe for ASCII text`);
}

/** Whether a required type has a value for the same bytes that means null: an empty string, or a valid value "Null". */
function hasOwnNull(type: Type, { nullValue }: Scalar): boolean {
  if (type.kind === 'text') return type.size > 1 && nullValue === 0;
  return (
    type.kind === 'enum' && [...type.codes].some(([name, code]) => code === nullValue && /^null/i.test(name))
  );
}

function compareNulls(types: Pair<Type>, place: Place): void {
  const [older, newer] = [scalarIn(types.older), scalarIn(types.newer)];
  const optional = { older: types.older.optional, newer: types.newer.optional };
  if (optional.older !== optional.newer) {
    const change = optional.older ? 'optional to required' : 'required to optional';
    const isHarmless = optional.older ? hasOwnNull(types.newer, older) : hasOwnNull(types.older, newer);
    if (isHarmless)
      place.warns('null', `it changed from ${change}; the required one has its own value for null`);
    else place.breaks('null', `it changed from ${change}, so only one version knows its null`);
  } else if (optional.older && String(older.nullValue) !== String(newer.nullValue)) {
    const problem = `its null value changed from ${codeText(older, older.nullValue)} to ${codeText(newer, newer.nullValue)}`;
    if (older.otherNull === newer.nullValue || newer.otherNull === older.nullValue)
      place.warns('null', `${problem}, which only some codecs take as the same`);
    else place.breaks('null', problem);
  }
}

function compareRanges({ older, newer }: Pair<Scalar>, place: Place): void {
  for (const limit of ['min', 'max'] as const) {
    const [from, to] = [older, newer].map((type) => String(type[limit] ?? 'none'));
    if (from !== to)
      place.warns(
        'range',
        `its ${limit}Value changed from ${from} to ${to}; a reader that checks it may refuse values`,
      );
  }
}

function compareCodes(types: Pair<Enum | BitSet>, place: Place): void {
  const { kind, element } = types.older;
  const [noun, unit] = kind === 'enum' ? ['valid value', 'code'] : ['choice', 'bit'];
  const { kept, removed, added } = pairCodes(types);
  for (const { older, newer } of kept.filter((pair) => pair.older.code !== pair.newer.code)) {
    const change = `from ${codeText(element, older.code)} to ${codeText(element, newer.code)}`;
    place.breaks('code', `the ${unit} of the ${noun} ${older.name} changed ${change}`, older.name);
  }
  for (const { name, code } of removed) {
    const isNull = kind === 'enum' && types.newer.optional && code === types.newer.element.nullValue;
    if (!isNull)
      place.breaks('removed', `the ${noun} ${name} (${unit} ${codeText(element, code)}) was removed`, name);
  }
  for (const { name } of added) place.at(name).isAdded();
  // Another type has a history of its own.
  if (types.older.typeName !== types.newer.typeName) return;
  const since = (type: Enum | BitSet, name: string): number => type.versions?.get(name)?.sinceVersion ?? 0;
  for (const { older, newer } of kept) {
    const [from, to] = [since(types.older, older.name), since(types.newer, newer.name)];
    if (from !== to)
      place.warns(
        'since-version',
        `the sinceVersion of the ${noun} ${newer.name} changed from ${from} to ${to}`,
      );
  }
  for (const { name } of added) {
    const stated = since(types.newer, name);
    const problem = additionProblem(stated, stated || undefined, place.comparison.versions);
    if (problem) place.warns('since-version', `the ${noun} ${name} ${problem}`);
  }
}

function compareComposites(types: Pair<Composite>, place: Place): void {
  const { kept, removed, added } = pairMembers(types);
  for (const pair of kept) compareMembers(pair, place.at(pair.newer.name));
  for (const { name } of removed)
    place.at(name).breaks('removed', 'this member of the composite was removed');
  for (const { name } of added.filter(({ type }) => type.size > 0))
    place.at(name).breaks('type', "this member was added to the composite, which changes the field's type");
}

export function compareTypes(older: Type, newer: Type, place: Place): void {
  if (shapeOf(older) !== shapeOf(newer)) {
    place.breaks('type', `its type changed from ${shapeOf(older)} to ${shapeOf(newer)}`);
  } else if (older.kind === 'constant' && newer.kind === 'constant') {
    const [from, to] = [older, newer].map(constantText);
    if (from?.replaceAll('"', '') !== to?.replaceAll('"', ''))
      place.breaks('constant', `the constant changed from ${from} to ${to}`);
  } else if (older.kind === 'composite' && newer.kind === 'composite')
    compareComposites({ older, newer }, place);
  else if (older.kind === 'set' && newer.kind === 'set') compareCodes({ older, newer }, place);
  else {
    const scalars = { older: scalarIn(older), newer: scalarIn(newer) };
    compareNulls({ older, newer }, place);
    compareRanges(scalars, place);
    if (older.kind === 'enum' && newer.kind === 'enum') compareCodes({ older, newer }, place);
    if (older.kind === 'text' && newer.kind === 'text')
      compareCharsets({ older: older.charset, newer: newer.charset }, place);
  }
}

const scalarIn = (type: Type): Scalar => ('element' in type ? type.element : (type as Scalar));

/** Compares two versions of a field, or of a member of a composite. */
export function compareMembers({ older, newer }: Pair<Member>, place: Place): void {
  if (older.type.size > 0 && newer.type.size > 0 && older.offset !== newer.offset)
    place.breaks('moved', `it moved from offset ${older.offset} to ${newer.offset}`);
  compareTypes(older.type, newer.type, place.inType({ older: older.type, newer: newer.type }));
}
