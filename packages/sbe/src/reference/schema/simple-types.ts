import { ASSUMED_LATIN_1, type Charset, charsetNamed } from '../charsets.js';
import type { BitSet, Constant, Enum, Scalar, Type, Versions } from '../model.js';
import { shortestFloat, toNumeric } from '../numbers.js';
import { CHAR, type Numeric, PRIMITIVES, type Primitive } from '../primitives.js';
import type { Element } from './xml.js';

export function presenceOf(element: Element): string | undefined {
  const presence = element.get('presence');
  if (presence === undefined || ['required', 'optional', 'constant'].includes(presence)) return presence;
  throw element.error(`presence must be required, optional or constant, not "${presence}"`);
}

export function charsetOf(element: Element): Charset | undefined {
  const name = element.get('characterEncoding');
  const charset = name === undefined ? undefined : charsetNamed(name);
  if (name && !charset) throw element.error(`unknown characterEncoding "${name}"`);
  return charset;
}

/** A value written in a schema. A single character stands for itself, even a digit. */
function literal(element: Element, text: string, primitive: Primitive): Numeric {
  return element.blame(() =>
    toNumeric(primitive === CHAR && text.length === 1 ? text.charCodeAt(0) : text.trim(), primitive),
  );
}

export function versionsOf(element: Element): Versions {
  // These only document an element, so a malformed one does not stop the schema from loading.
  const [sinceVersion = 0, deprecated] = ['sinceVersion', 'deprecated'].map((name) =>
    /^\+?\d{1,15}$/.test(element.get(name) ?? '') ? element.count(name) : undefined,
  );
  return { sinceVersion, deprecated };
}

function versionsOfValues(parent: Element, tag: string): Map<string, Versions> {
  const values = parent.children.filter((child) => child.tag === tag);
  return new Map(values.map((value) => [value.require('name'), versionsOf(value)]));
}

export function scalarOf(primitive: Primitive, element?: Element): Scalar {
  // In a char's range such as 0 to 127, the upper end shows that the digit is a code too.
  const isCodeRange = primitive === CHAR && /^\d{2,}$/.test(element?.get('maxValue') ?? '');
  const [nullValue = primitive.nullValue, min, max] = ['nullValue', 'minValue', 'maxValue'].map((name) => {
    const text = element?.attributes.get(name);
    if (!element || !text) return undefined;
    if (name === 'minValue' && isCodeRange && /^\d$/.test(text)) return Number(text);
    return literal(element, text, primitive);
  });
  if (element && min !== undefined && max !== undefined && min > max)
    throw element.error('minValue is above maxValue');
  const nullText = element?.attributes.get('nullValue') ?? '';
  return {
    kind: 'scalar',
    size: primitive.size,
    optional: element?.get('presence') === 'optional',
    primitive,
    nullValue,
    otherNull: primitive === CHAR && /^\d$/.test(nullText) ? Number(nullText) : undefined,
    min,
    max,
  };
}

/** The type of `length` values of a scalar. */
export function repeated(element: Scalar, length = 1, charset?: Charset): Type {
  const { optional, primitive } = element;
  const size = length * element.size;
  if (primitive === CHAR || (charset && primitive.size === 1 && length !== 1)) {
    return { kind: 'text', size, optional, element, charset: charset ?? ASSUMED_LATIN_1 };
  }
  return length === 1 ? element : { kind: 'array', size, optional, element };
}

/** The constant that an element's text gives, in a type. */
export function constantOf(element: Element, of: Type): Constant {
  const text = element.text.trim();
  if (text === '') throw element.error('a constant needs a value, or a valueRef');
  const constant = { kind: 'constant', size: 0, optional: false, of } as const;
  if (of.kind === 'text') {
    const size = of.charset.encode(text)?.length ?? Infinity;
    if (size > of.size && (element.get('length') || size === Infinity))
      throw element.error(`"${text}" does not fit its type`);
    return { ...constant, value: text, of: { ...of, size: Math.max(size, of.size) } };
  }
  if (of.kind !== 'scalar') throw element.error('a constant must be a number or text, or have a valueRef');
  const value = literal(element, text, of.primitive);
  return { ...constant, value: of.primitive.name === 'float' ? shortestFloat(Number(value)) : value };
}

export function primitiveOf(element: Element): Primitive {
  const name = element.require('primitiveType');
  const primitive = PRIMITIVES.get(name);
  if (!primitive)
    throw element.error(
      `unknown primitiveType "${name}"; expected one of ${[...PRIMITIVES.keys()].join(', ')}`,
    );
  return primitive;
}

function namedValues<T>(
  parent: Element,
  tag: string,
  read: (element: Element, text: string) => T,
): Map<string, T> {
  const values = new Map<string, T>();
  const taken = new Set<T>();
  for (const element of parent.children.filter((child) => child.tag === tag)) {
    const name = element.require('name');
    const text = element.text.trim() || element.text;
    if (text === '') throw element.error('its value is missing');
    const value = read(element, text);
    if (values.has(name)) throw element.error('duplicate name');
    if (taken.has(value)) throw element.error('duplicate value');
    values.set(name, value);
    taken.add(value);
  }
  return values;
}

export function enumOf(parent: Element, element: Scalar, warn: (at: Element, problem: string) => void): Enum {
  if (element.primitive.isFloat) throw parent.error('an enum must be encoded as a char or an integer');
  const { nullValue, otherNull } = element;
  const codes = namedValues(parent, 'validValue', (value, text) => {
    const code = literal(value, text, element.primitive);
    if (code === nullValue && otherNull === undefined) warn(value, 'this valid value is also the null value');
    return code;
  });
  // If the digit is a valid value, then the null can only be meant as a code.
  const isCode = otherNull !== undefined && [...codes.values()].includes(nullValue);
  return {
    kind: 'enum',
    size: element.size,
    optional: element.optional || presenceOf(parent) === 'optional',
    element: isCode ? { ...element, nullValue: otherNull, otherNull: Number(nullValue) } : element,
    codes,
    versions: versionsOfValues(parent, 'validValue'),
  };
}

export function setOf(parent: Element, element: Scalar): BitSet {
  if (!element.primitive.name.startsWith('uint'))
    throw parent.error('a set must be encoded as an unsigned integer');
  const bits = namedValues(parent, 'choice', (choice, text) => {
    if (/^\d+$/.test(text) && Number(text) < 8 * element.size) return Number(text);
    throw choice.error(`expected a bit from 0 to ${8 * element.size - 1}, found "${text}"`);
  });
  return {
    kind: 'set',
    size: element.size,
    optional: false,
    element,
    bits,
    versions: versionsOfValues(parent, 'choice'),
  };
}
