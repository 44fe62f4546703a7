import { ExactNumber, isJsonObject, type Json, type JsonDocument, type JsonObject } from '@conformkit/core';
import { type TemplateSet, validate } from '#schemas/template';
import { type Expression, expressionOf } from '../domain/profiles/expressions.js';
import { styled } from './names.js';
import { ANY, type Type } from './types.js';

type Table = 'types' | 'values' | 'operators';
type Functions = Readonly<Record<string, { parameters: string[]; body: unknown }>>;

/** Invisible characters that JSON does not escape, but that a compiler may reject or a reader may miss. */
const INVISIBLE = /[\u007f-\u009f\u00ad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;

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
    return (this.set[table][name] ?? '').replace(/\$(\d|[a-z]+)/gi, (whole, key: string) =>
      Object.hasOwn(values, key) ? (values[key] ?? '') : whole,
    );
  }

  /** Items go on one line if they fit, and otherwise one to a line. */
  sequence(names: string[], items: readonly string[], values: Record<string, string> = {}): string {
    const [open = '', close = ''] = this.#fill('values', names, { ...values, items: '\0' }).split('\0');
    const flat = items.length === 0 ? open.trimEnd() + close.trimStart() : open + items.join(', ') + close;
    if (flat.length <= (this.set.width ?? 72) && !flat.includes('\n')) return flat;
    const lines = items.map((item) => `${item},`.replace(/^/gm, this.set.indent ?? '  '));
    return [open.trimEnd(), ...lines, close.trimStart()].join('\n');
  }

  string(text: string): string {
    const quoted = JSON.stringify(text.toWellFormed()).replace(
      INVISIBLE,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    if (!Object.hasOwn(this.set.values, 'string')) return quoted;
    return this.#fill('values', ['string'], { value: quoted });
  }

  field(key: string): string {
    return styled(key, this.set.naming.field);
  }

  type(type: Type): string {
    if (type.nullable)
      return this.#fill('types', [`nullable ${type.kind}`, 'nullable'], {
        type: this.type({ ...type, nullable: false }),
      });
    if (type.kind === 'record') return type.record.name;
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
  value(value: Json, type: Type, functions: Functions = {}, inner = false): string {
    if (value === null) return this.#fill('values', ['null']);
    if (type.nullable) {
      const present = { ...type, nullable: false };
      return this.#fill('values', [`present ${type.kind}`, 'present'], {
        type: this.type(present),
        value: this.value(value, present),
      });
    }
    if (type.kind === 'function') return this.#function(functions[String(value)], type.result);
    if (typeof value === 'string') return this.string(value);
    if (typeof value === 'boolean') return this.#fill('values', [String(value)]);
    if (typeof value === 'number' || value instanceof ExactNumber) {
      const isBig = type.kind === 'bigint' || (type.kind === 'any' && /^-?\d{17,}$/.test(String(value)));
      return isBig ? this.#fill('values', ['bigint'], { digits: String(value) }) : String(value);
    }
    return this.#collection(value, type, inner);
  }

  #collection(value: Json[] | JsonObject, declared: Type, inner: boolean): string {
    let type = declared;
    if (declared.kind === 'any') type = { kind: isJsonObject(value) ? 'map' : 'list', item: ANY };
    const names = inner && declared.kind !== 'any' ? [`inner ${type.kind}`, type.kind] : [type.kind];
    return this.sequence(names, this.#items(value, type), { type: this.type(type) });
  }

  /** The items of a list, the entries of a map or the fields of a record. */
  #items(value: Json[] | JsonObject, type: Type): string[] {
    const itemType = 'item' in type ? type.item : ANY;
    const item = (part: Json): string => this.value(part, itemType, {}, true);
    if (Array.isArray(value)) return value.map(item);
    const fields = type.kind === 'record' ? type.record.fields : [];
    return Object.entries(value).map(([key, part]) => {
      const label = { key: this.string(key), name: this.field(key) };
      const field = fields.find((candidate) => candidate.key === key);
      if (field) return this.#fill('values', ['field'], { ...label, value: this.value(part, field.type) });
      return this.#fill('values', [`entry ${key}`, 'entry'], { ...label, value: item(part) });
    });
  }

  #function({ parameters, body }: Functions[string] = { parameters: [], body: null }, result: Type): string {
    return this.#fill('values', ['function'], {
      parameters: parameters.join(', '),
      result: this.type(result),
      body: this.expression(expressionOf(body)),
    });
  }

  expression(expression: Expression, isOperand = false): string {
    if ('value' in expression) return this.value(expression.value, ANY);
    if ('variable' in expression) return styled(expression.variable, this.set.naming.parameter);
    const { operator, operands } = expression;
    const pattern = this.set.operators[operator] ?? '';
    const written = operands.map((operand, index) => {
      const isArgument = new RegExp(`[(,] ?\\$${index}[,)]`).test(pattern);
      return this.expression(operand, !isArgument);
    });
    const key = operands[1] && 'value' in operands[1] ? this.field(String(operands[1].value)) : undefined;
    const text = this.#fill('operators', [operator], {
      ...Object.fromEntries(written.entries()),
      items: written.join(', '),
      name: key,
    });
    // A pattern with a space outside its brackets is an infix one.
    const isInfix = pattern.replace(/\(.*\)|\[.*\]|\{.*\}/g, '').includes(' ');
    return isOperand && isInfix ? `(${text})` : text;
  }
}
