import {
  type ExactNumber,
  isJsonObject,
  type Json,
  type JsonDocument,
  type JsonObject,
} from '@conformkit/core';
import { type TemplateSet, validate } from '#schemas/template';
import { type Expression, expressionOf } from '../domain/profiles/expressions.js';
import { type Style, styled } from './names.js';
import { kindOfResult } from './result-kind.js';
import { escaped } from './strings.js';
import { ANY, kindOf, type RecordType, type Type } from './types.js';

type Table = 'types' | 'values' | 'operators';
type Functions = Readonly<Record<string, { parameters: string[]; body: unknown }>>;

/** Where a type or literal stands. A language may write it differently there: Rust borrows a parameter. */
export type Role = 'parameter' | 'expected';

const EMPTY: Partial<Record<Type['kind'], Json>> = { list: [], map: {} };

/** The texts and lists in a borrowed list are borrowed too, but not its records: `&[&str]`, `&[Item]`. */
const roleOfItem = ({ kind }: Type, role?: Role): Role | undefined =>
  kind === 'string' || kind === 'list' ? role : undefined;

type Scalar = string | boolean | number | ExactNumber;

function scalarKind(value: Scalar): Type['kind'] {
  const kind = kindOf(value);
  if (kind !== 'float' && kind !== 'bigint') return kind;
  if (/^-?\d{17,}$/.test(String(value))) return 'bigint';
  return /^-?\d+$/.test(String(value)) ? 'int' : 'float';
}

/** Fills in each `$name` and `$0` that has a value. */
export function fill(pattern: string, values: Readonly<Record<string, string | undefined>>): string {
  return pattern.replace(/\$(\d|[a-z]\w*)/gi, (whole, key: string) => {
    // In `$name_suffix`, the placeholder may end before the first digit or `_`.
    const found = [key, key.replace(/[\d_].*/, '')].find((name) => Object.hasOwn(values, name));
    return found === undefined ? whole : (values[found] ?? '') + key.slice(found.length);
  });
}

/** A pattern with a space outside its brackets is an infix one. */
export const isInfix = (pattern: string): boolean =>
  pattern.replace(/\(.*\)|\[.*\]|\{.*\}/g, '').includes(' ');

/** Writes types, values and expressions in a target language, using the patterns of its template set. */
export class Language {
  readonly set: TemplateSet;

  constructor(private readonly document: JsonDocument) {
    this.set = document.check(validate);
  }

  /** The first of the patterns that the set has, with each `$name` filled in. */
  #fill(table: Table, names: string[], values: Readonly<Record<string, string | undefined>> = {}): string {
    const name = names.find((candidate) => Object.hasOwn(this.set[table], candidate));
    if (name === undefined) throw this.document.error([table], `the pattern "${names.at(-1)}" is missing`);
    return fill(this.set[table][name] ?? '', values);
  }

  #has(table: Table, name: string): boolean {
    return Object.hasOwn(this.set[table], name);
  }

  /** One of the `values` patterns. With a `fallback`, a set may leave it out. */
  pattern(name: string, values: Readonly<Record<string, string | undefined>>, fallback?: string): string {
    if (fallback !== undefined && !this.#has('values', name)) return fill(fallback, values);
    return this.#fill('values', [name], values);
  }

  identifier(text: string, style: Style, reserved = this.set.reserved): string {
    const name = styled(text, style);
    return reserved?.includes(name) ? `${name}_` : name;
  }

  /** Code for a value that is not null, in a place that could hold null. */
  present(value: string, type: Type): string {
    const bare = this.type({ ...type, nullable: false });
    return this.#fill('values', [`present ${type.kind}`, 'present'], { type: bare, value });
  }

  /** Wraps `text` in a pattern that a set may leave out. */
  #wrap(table: Table, name: string, text: string, values: Record<string, string> = {}): string {
    if (!this.#has(table, name)) return text;
    return this.#fill(table, [name], { [table === 'types' ? 'type' : 'value']: text, ...values });
  }

  /** A role's own patterns come first. It carries on to the parts only if the set has one for the whole. */
  #inRole(table: Table, names: string[], role?: Role): { names: string[]; role?: Role } {
    const own = names.map((name) => `${role} ${name}`).filter((name) => role && this.#has(table, name));
    return own.length > 0 ? { names: [...own, ...names], role } : { names };
  }

  /** Items go on one line if they fit, and otherwise one to a line. */
  sequence(names: string[], items: readonly string[], values: Record<string, string> = {}): string {
    const [open = '', close = ''] = this.#fill('values', names, { ...values, items: '\0' }).split('\0');
    const flat = items.length === 0 ? open.trimEnd() + close.trimStart() : open + items.join(', ') + close;
    if (flat.length <= (this.set.width ?? 72) && !flat.includes('\n')) return flat;
    const lines = items.map((item) => `${item},`.replace(/^/gm, this.set.indent ?? '  '));
    return [open.trimEnd(), ...lines, close.trimStart()].join('\n');
  }

  string(text: string, patterns = ['string']): string {
    const quoted = escaped(text, (character, hex) => {
      const name = [`escape ${character}`, ...(hex ? ['escape'] : [])].find((it) => this.#has('values', it));
      return name && this.#fill('values', [name], { hex });
    });
    return this.#wrap('values', patterns.find((name) => this.#has('values', name)) ?? '', quoted);
  }

  field(key: string): string {
    const { naming, reserved = [], templateVersion } = this.set;
    const name = styled(key, naming.field);
    const isReserved = templateVersion > 1 && naming.field !== 'keep' && reserved.includes(name);
    return isReserved ? `${name}_` : name;
  }

  /** Where a literal must give every field, one that the data leaves out is empty or null. */
  fieldType({ type, optional }: RecordType['fields'][number]): Type {
    const needsNull = this.set.writesAllFields && optional && type.kind !== 'any' && !('item' in type);
    return needsNull ? { ...type, nullable: true } : type;
  }

  type(type: Type, place?: Role): string {
    if (type.nullable) {
      const { names, role } = this.#inRole('types', [`nullable ${type.kind}`, 'nullable'], place);
      return this.#fill('types', names, { type: this.type({ ...type, nullable: false }, role) });
    }
    const plain = this.#plainType(type);
    const item = 'item' in type ? { item: this.type(type.item, roleOfItem(type.item, place)) } : undefined;
    return this.#wrap('types', `${place} ${type.kind}`, plain, item);
  }

  #plainType(type: Type): string {
    if (type.kind === 'record')
      return type.isRecursive ? this.#wrap('types', 'boxed', type.record.name) : type.record.name;
    if (type.kind === 'written') return type.text;
    if (type.kind === 'object')
      return type.text ?? this.#wrap('types', 'object', type.name, { name: type.name });
    if (type.kind === 'function' && type.parameters) {
      const parameters = type.parameters.map((parameter, index) =>
        this.#fill('types', ['typed function parameter'], {
          name: 'abcdef'[index],
          type: this.type(parameter, 'parameter'),
        }),
      );
      return this.#fill('types', ['typed function'], {
        parameters: parameters.join(', '),
        result: this.type(type.result),
      });
    }
    if (type.kind === 'function') {
      const parameters = Array.from({ length: type.arity }, (_, index) =>
        this.#fill('types', ['function parameter'], { name: 'abcdef'[index] }),
      );
      return this.#fill('types', ['function'], {
        parameters: parameters.join(', '),
        result: this.type(type.result),
      });
    }
    if (!('item' in type)) return this.#fill('types', [type.kind]);
    const names = type.item.nullable ? [`${type.kind} of nullable`, type.kind] : [type.kind];
    return this.#fill('types', names, { item: this.type(type.item) });
  }

  /** `inner` marks an item of a list or map, where some languages allow the type to be left out. */
  value(value: Json, type: Type, functions: Functions = {}, inner = false, place?: Role): string {
    if (type.kind === 'any') return this.#mixed(value, place);
    if (value === null) return this.#fill('values', ['null']);
    if (type.nullable) {
      const present = { ...type, nullable: false };
      const { names, role } = this.#inRole('values', [`present ${type.kind}`, 'present'], place);
      return this.#fill('values', names, {
        type: this.type(present, role),
        value: this.value(value, present, {}, false, role),
      });
    }
    if (type.kind === 'function') return this.#function(functions[String(value)], type.result);
    if (Array.isArray(value) || isJsonObject(value)) return this.#collection(value, type, inner, place);
    return this.#scalar(value, type.kind, place);
  }

  /** A value of the type `any`, which some languages must wrap in a case of an enum. */
  #mixed(value: Json, place?: Role): string {
    let [kind, text] = ['null', ''];
    if (value === null) text = this.#fill('values', ['null']);
    else if (Array.isArray(value) || isJsonObject(value)) {
      const type = { kind: Array.isArray(value) ? 'list' : 'map', item: ANY } as const;
      [kind, text] = [type.kind, this.#collection(value, type, false)];
    } else {
      const found = scalarKind(value);
      [kind, text] = [found, this.#scalar(value, found)];
    }
    return this.#wrap('values', `${place} any`, this.#wrap('values', `any ${kind}`, text));
  }

  #scalar(value: Scalar, kind: Type['kind'], role?: Role): string {
    if (typeof value === 'string') return this.string(value, [`${role} string`, 'owned string', 'string']);
    if (typeof value === 'boolean') return this.#fill('values', [String(value)]);
    const digits = String(value);
    if (kind === 'bigint') return this.#fill('values', ['bigint'], { digits });
    if (kind !== 'float' || !this.#has('values', 'float')) return digits;
    return this.#fill('values', ['float'], { digits: /[.e]/i.test(digits) ? digits : `${digits}.0` });
  }

  #collection(value: Json[] | JsonObject, type: Type, inner: boolean, place?: Role): string {
    const wanted = [
      ...(Object.keys(value).length === 0 ? [`empty ${type.kind}`] : []),
      ...(inner ? [`inner ${type.kind}`] : []),
      type.kind,
    ];
    const { names, role } = this.#inRole('values', wanted, place);
    const bare = { ...type, isRecursive: false };
    const items =
      type.kind === 'record' && isJsonObject(value)
        ? this.#fields(value, type.record)
        : this.#items(value, 'item' in type ? type.item : ANY, type.kind === 'list' ? role : undefined);
    const text = this.sequence(names, items, {
      type: this.type(bare),
      item: 'item' in type ? this.type(type.item, roleOfItem(type.item, role)) : '',
    });
    return type.kind === 'record' && type.isRecursive ? this.#wrap('values', 'boxed', text) : text;
  }

  /** The items of a list, or the entries of a map. */
  #items(value: Json[] | JsonObject, type: Type, role?: Role): string[] {
    const item = (part: Json): string => this.value(part, type, {}, true, roleOfItem(type, role));
    if (Array.isArray(value)) return value.map(item);
    return Object.entries(value).map(([key, part]) =>
      this.#fill('values', [`entry ${key}`, 'entry'], { ...this.#label(key), value: item(part) }),
    );
  }

  #fields(value: JsonObject, { fields }: RecordType): string[] {
    const keys = this.set.writesAllFields ? fields.map(({ key }) => key) : [];
    return [...new Set([...keys, ...Object.keys(value)])].flatMap((key) => {
      const field = fields.find((candidate) => candidate.key === key);
      if (!field) return this.#items({ [key]: value[key] ?? null }, ANY);
      const type = this.fieldType(field);
      const absent = type.nullable ? null : EMPTY[type.kind];
      const part = Object.hasOwn(value, key) ? value[key] : absent;
      const label = field.renamed
        ? { key: this.string(field.renamed), name: field.renamed }
        : this.#label(key);
      return this.#fill('values', ['field'], { ...label, value: this.value(part ?? null, type) });
    });
  }

  #label(key: string): Record<string, string> {
    return { key: this.string(key), name: this.field(key) };
  }

  #function({ parameters, body }: Functions[string] = { parameters: [], body: null }, result: Type): string {
    const names = parameters.map((name) =>
      JSON.stringify(body).includes(`"$${name}"`)
        ? name
        : this.pattern('unused parameter', { name }, '$name'),
    );
    return this.#fill('values', ['function'], {
      parameters: names.join(', '),
      result: this.type(result),
      body:
        result.kind === 'any' ? this.#mixedResult(expressionOf(body)) : this.expression(expressionOf(body)),
    });
  }

  /** An expression whose result goes where any value can. */
  #mixedResult(expression: Expression): string {
    if ('value' in expression) return this.#mixed(expression.value);
    const isList = 'operator' in expression && expression.operator === 'list';
    const items =
      isList &&
      this.#has('values', 'any list') &&
      expression.operands.map((item) => () => this.#mixedResult(item));
    const text = items ? this.operator('list', items, undefined, false) : this.expression(expression);
    return this.#wrap('values', `any ${kindOfResult(expression)}`, text);
  }

  /** A number is written as a float where `isFloat` says that it is added to one, or the like. */
  expression(expression: Expression, isOperand = false, isFloat = false): string {
    if ('value' in expression) {
      const { value } = expression;
      if (value === null || Array.isArray(value) || isJsonObject(value)) return this.#mixed(value);
      return this.#scalar(
        value,
        isFloat && scalarKind(value) === 'int' ? 'float' : scalarKind(value),
        'parameter',
      );
    }
    if ('variable' in expression) return styled(expression.variable, this.set.naming.parameter);
    const { operator, operands } = expression;
    const key = operands[1] && 'value' in operands[1] ? String(operands[1].value) : undefined;
    const spellers = operands.map(
      (operand) => (inner: boolean) => this.expression(operand, inner, kindOfResult(expression) === 'float'),
    );
    return this.operator(operator, spellers, key, isOperand);
  }

  /** Each operand is told whether it needs brackets. `key` is the second operand, if that is a literal. */
  operator(
    operator: string,
    operands: ((isOperand: boolean) => string)[],
    key: string | undefined,
    isOperand: boolean,
  ): string {
    const pattern = this.set.operators[operator] ?? '';
    const written = operands.map((spell, index) =>
      spell(!new RegExp(`[(,] ?\\$${index}[,)]|if \\$${index} \\{`).test(pattern)),
    );
    const text = this.#fill('operators', [operator], {
      ...Object.fromEntries(written.entries()),
      items: written.join(', '),
      name: key === undefined ? undefined : this.field(key),
    });
    return isOperand && isInfix(pattern) ? `(${text})` : text;
  }
}
