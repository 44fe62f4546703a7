import { type Composite, type Constant, firstOnWire, type Member, type Scalar, type Type } from '../model.js';
import { CHAR, PRIMITIVES } from '../primitives.js';
import {
  charsetOf,
  constantOf,
  enumOf,
  presenceOf,
  primitiveOf,
  repeated,
  scalarOf,
  setOf,
} from './simple-types.js';
import type { Element } from './xml.js';

const TYPE_TAGS = ['type', 'enum', 'set', 'composite'];
/** Far above any real block, and small enough that a schema alone cannot exhaust memory. */
export const MAX_BLOCK = 2 ** 24;
const MAX_REF_DEPTH = 64;

/** The same type, able to be null. */
export function asOptional(type: Type): Type {
  if (type.kind === 'constant' || type.optional) return type;
  if (type.kind !== 'composite') return { ...type, optional: true };
  const first = firstOnWire(type);
  const members = type.members.map((member) =>
    member === first ? { ...member, type: asOptional(member.type) } : member,
  );
  return { ...compositeOf(members, type.size), typeName: type.typeName };
}

function isInteger(type: Type): boolean {
  if (type.kind === 'constant') return isInteger(type.of);
  return type.kind === 'scalar' && !type.primitive.isFloat;
}

/** The scalar of a type that is one number or one character. */
function singleScalar(type: Type): Scalar | undefined {
  if (type.kind === 'scalar') return type;
  if (type.kind === 'text' && type.size === 1) return type.element;
  return undefined;
}

/** A scalar with the null and the range that a field or a ref gives it. */
function refined(type: Scalar, user: Element): Scalar {
  const { nullValue, otherNull, min = type.min, max = type.max } = scalarOf(type.primitive, user);
  return { ...type, min, max, ...(user.get('nullValue') && { nullValue, otherNull }) };
}

function compositeOf(members: Member[], size: number): Composite {
  const composite: Composite = { kind: 'composite', size, optional: false, members };
  const first = firstOnWire(composite)?.type;
  composite.optional = first?.optional === true && first.kind !== 'set';
  const [mantissa, exponent] = ['mantissa', 'exponent'].map((wanted) =>
    members.find(({ name }) => name === wanted),
  );
  if (
    members.length === 2 &&
    mantissa?.type.kind === 'scalar' &&
    exponent &&
    members.every(({ type }) => isInteger(type))
  ) {
    composite.decimal = {
      mantissa: mantissa as Member<Scalar>,
      exponent: exponent as Member<Scalar | Constant>,
    };
    composite.optional ||= mantissa.type.optional;
  }
  return composite;
}

/** Gives each element its offset: its own attribute, or the end of the one before. */
export function layOut(
  elements: readonly Element[],
  typeOf: (element: Element) => Type,
): { members: Member[]; size: number } {
  let size = 0;
  const names = new Set<string>();
  const members = elements.map((element) => {
    const name = element.require('name');
    if (names.has(name)) throw element.error('duplicate name');
    names.add(name);
    const type = typeOf(element);
    if (type.kind === 'constant') return { name, offset: size, type };
    const offset = element.count('offset') ?? size;
    if (offset < size)
      throw element.error(`offset ${offset} overlaps what comes before, which ends at ${size}`);
    size = offset + type.size;
    if (size > MAX_BLOCK)
      throw element.error(`it ends beyond ${MAX_BLOCK} bytes, which is the limit for a block`);
    return { name, offset, type };
  });
  return { members, size };
}

/** The types of a schema, each resolved when it is first needed. */
export class Types {
  readonly warnings: string[] = [];
  readonly #elements = new Map<string, Element>();
  readonly #resolved = new Map<Element, Type>();
  readonly #resolving = new Set<Element>();

  constructor(root: Element) {
    for (const element of root.collect(TYPE_TAGS, 'types')) {
      const earlier = this.#elements.get(element.require('name'));
      if (earlier) throw element.error(`this name is already used by the type at line ${earlier.line}`);
      this.#elements.set(element.require('name'), element);
    }
    for (const element of this.#elements.values()) this.#resolve(element);
  }

  element(name: string): Element | undefined {
    return this.#elements.get(name);
  }

  /** The type with this name. If there is none, the error is reported at `user`. */
  named(name: string, user: Element): Type {
    const element = this.#elements.get(name);
    if (element) return this.#resolve(element);
    const primitive = PRIMITIVES.get(name);
    if (!primitive) throw user.error(`there is no type "${name}"`);
    return repeated(scalarOf(primitive));
  }

  /** The type of a field or a ref, whose own attributes may refine the one that it names. */
  usedBy(user: Element): Type {
    let type = this.named(user.require('type'), user);
    const presence = presenceOf(user);
    if (presence === 'constant' && (type.kind !== 'constant' || user.get('valueRef')))
      return this.#constant(user, type);
    if (['nullValue', 'minValue', 'maxValue'].some((name) => user.get(name))) {
      if (type.kind === 'scalar') type = refined(type, user);
      else if (type.kind === 'text' && type.size === 1)
        type = { ...type, element: refined(type.element, user) };
    }
    return presence === 'optional' ? asOptional(type) : type;
  }

  #resolve(element: Element): Type {
    let type = this.#resolved.get(element);
    if (type) return type;
    if (this.#resolving.has(element)) throw element.error('this type contains itself');
    if (this.#resolving.add(element).size > MAX_REF_DEPTH)
      throw element.error(`types nest more than ${MAX_REF_DEPTH} deep`);
    type = this.#build(element);
    if (element.tag !== 'ref') type = { ...type, typeName: element.get('name') };
    this.#resolving.delete(element);
    this.#resolved.set(element, type);
    return type;
  }

  #build(element: Element): Type {
    switch (element.tag) {
      case 'ref':
        return this.usedBy(element);
      case 'enum':
        return enumOf(element, this.#encodingOf(element), (at, problem) =>
          this.warnings.push(at.error(problem).message),
        );
      case 'set':
        return setOf(element, this.#encodingOf(element));
      case 'composite':
        return this.#composite(element);
      default: {
        const type = repeated(
          scalarOf(primitiveOf(element), element),
          element.count('length'),
          charsetOf(element),
        );
        return presenceOf(element) === 'constant' ? this.#constant(element, type) : type;
      }
    }
  }

  #composite(element: Element): Type {
    const children = element.children.filter(({ tag }) => tag === 'ref' || TYPE_TAGS.includes(tag));
    if (children.length === 0)
      this.warnings.push(element.error('a composite should have at least one member').message);
    const { members, size } = layOut(children, (child) => this.#resolve(child));
    const composite = compositeOf(members, size);
    // The standard gives a MonthYear a null year whatever the schema says of its presence.
    const isMonthYear = /^year month day week$/i.test(members.map(({ name }) => name).join(' '));
    return isMonthYear ? asOptional(composite) : composite;
  }

  #encodingOf(element: Element): Scalar {
    const type = this.named(element.require('encodingType'), element);
    const own = element.attributes.get('nullValue');
    const scalar = singleScalar(type);
    if (!scalar) throw element.error('its encodingType must be a single char or integer');
    if (!own) return scalar;
    const { nullValue, otherNull } = scalarOf(scalar.primitive, element);
    return { ...scalar, nullValue, otherNull };
  }

  #constant(element: Element, of: Type): Constant {
    const valueRef = element.get('valueRef');
    if (valueRef === undefined) return constantOf(element, of);
    const dot = valueRef.lastIndexOf('.');
    const name = valueRef.slice(dot + 1);
    const source = dot > 0 ? this.named(valueRef.slice(0, dot), element) : undefined;
    const code = source?.kind === 'enum' ? source.codes.get(name) : undefined;
    if (source?.kind !== 'enum' || code === undefined)
      throw element.error(`valueRef "${valueRef}" does not name a validValue of an enum`);
    const reference = { valueRef, declared: of.kind === 'constant' ? (of.reference?.declared ?? of.of) : of };
    const constant = { kind: 'constant', size: 0, optional: false, of: source, reference } as const;
    if (of.kind === 'enum') return { ...constant, value: name };
    if (source.element.primitive === CHAR) return { ...constant, value: String.fromCharCode(Number(code)) };
    return { ...constant, value: code };
  }
}
