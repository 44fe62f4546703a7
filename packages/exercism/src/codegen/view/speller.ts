import type { Json } from '@conformkit/core';
import type { Conversion } from '#schemas/conversion';
import type { Profile } from '#schemas/profile';
import { fill, isInfix, type Language, type Role } from '../language.js';
import { type CallExpr, type Expr, type Part, slotFor } from '../program/model.js';
import { ANY, type Type } from '../types.js';
import type { Typing } from './typing.js';

type Of<Kind> = Extract<Expr, { kind: Kind }>;

const ORDERINGS = ['<', '<='];

const bracketed = (text: string, pattern: string, isOperand: boolean): string =>
  isOperand && isInfix(pattern) ? `(${text})` : text;

/** Whether a value can be a literal of this type. Objects and converted values have no literals. */
function fits(value: Json, type: Type): boolean {
  if ('item' in type && typeof value === 'object')
    return Object.values(value ?? []).every((item) => item === null || fits(item, type.item));
  return type.kind !== 'object' && type.kind !== 'written';
}

/** Writes expressions in the target language, and notes what the tests need for them. */
export class Speller {
  /** The names that the tests take from the solution. */
  readonly uses = new Set<string>();
  readonly conversions = new Set<Conversion>();
  /** Binds a call that can fail to a variable, and gives the variable's name. */
  hoist?: (call: CallExpr, text: string) => string;

  constructor(
    private readonly language: Language,
    private readonly typing: Typing,
    private readonly functions: Profile['functions'],
  ) {}

  /** The whole value of a statement. */
  outermost(value: Expr, type?: Type): string {
    return value.kind === 'call' ? this.#call(value, false) : this.spell(value, type);
  }

  /** `type` is that of the place where the value goes. */
  spell(value: Expr, type?: Type, isOperand = false, role?: Role): string {
    if (value.kind === 'data') return this.#literal(value.value, type, role);
    if (value.kind === 'function') return this.#function(value, type);
    if (
      role === 'expected' &&
      type?.kind === 'list' &&
      value.kind === 'collection' &&
      value.items.length === 0
    )
      return this.#literal([], type, role);
    const text = this.#computed(value, type, isOperand);
    if (!type?.nullable || this.typing.of(value.slot).nullable) return text;
    return this.language.present(text, type);
  }

  #computed(
    value: Exclude<Expr, { kind: 'data' | 'function' }>,
    type: Type | undefined,
    isOperand: boolean,
  ): string {
    switch (value.kind) {
      case 'variable':
        return value.variable.name;
      case 'constant':
        this.uses.add(value.name);
        return this.language.pattern('constant', { name: value.name }, '$name');
      case 'call':
        return this.#nestedCall(value, isOperand);
      case 'collection':
        return this.#collection(value, type && 'item' in type ? type : this.typing.of(value.slot));
      case 'written':
        return this.#written(value, isOperand);
      case 'operator':
        return this.#operator(value, isOperand);
    }
  }

  #operator({ operator, operands }: Of<'operator'>, isOperand: boolean): string {
    const isLogical = operator === 'and' || operator === 'or';
    const spellers = operands.map((operand) => (inner: boolean) => {
      const bindsTighter = isLogical && operand.kind === 'operator' && ORDERINGS.includes(operand.operator);
      return this.spell(operand, undefined, inner && !bindsTighter, 'parameter');
    });
    const key = operands[1]?.kind === 'data' ? String(operands[1].value) : undefined;
    return this.language.operator(operator, spellers, key, isOperand);
  }

  #literal(value: Json, type: Type | undefined, role?: Role): string {
    const own = type && fits(value, type) ? type : this.typing.of(slotFor('value', { samples: [value] }));
    return this.language.value(value, own, this.functions, false, role);
  }

  #nestedCall(call: CallExpr, isOperand: boolean): string {
    if (!call.callee.fails) return this.#call(call, isOperand);
    if (this.hoist) return this.hoist(call, this.#call(call, false));
    return this.language.pattern('failing call', { value: this.#call(call, isOperand) }, '$value');
  }

  /** The arguments, before any pattern for borrowing or keywords. */
  argumentsOf({ args }: CallExpr, isOperand = false): string[] {
    return args.map(({ value, parameter }) =>
      this.spell(value, this.typing.of(parameter.slot), isOperand, 'parameter'),
    );
  }

  #call(call: CallExpr, isOperand: boolean): string {
    const { language } = this;
    const { kind, name, owner, rules } = call.callee;
    const hasOperands = rules.written !== undefined && isInfix(rules.written);
    const isBare = /[(,] ?\$receiver[,)]/.test(rules.written ?? '');
    const receiver = call.receiver && this.spell(call.receiver, undefined, !isBare);
    const items = this.argumentsOf(call, hasOperands).map((text, index) => {
      const { parameter, isKeyword, value: given } = call.args[index] as CallExpr['args'][number];
      const type = this.typing.of(parameter.slot);
      const value =
        type.nullable || given.kind === 'data' || hasOperands
          ? text
          : language.pattern(`argument ${type.kind}`, { value: text }, '$value');
      return isKeyword ? language.pattern('keyword', { name: parameter.name, value }) : value;
    });
    if (!call.receiver && rules.declared !== false) this.uses.add(owner?.name ?? name);
    const values = { name, receiver: receiver ?? '', type: owner?.name ?? '' };
    if (rules.written !== undefined) {
      const text = fill(rules.written, {
        ...values,
        ...Object.fromEntries(items.entries()),
        items: items.join(', '),
      });
      return bracketed(text, rules.written, isOperand);
    }
    if (kind === 'attribute') return language.pattern('attribute', values);
    const patterns = { function: 'call', constructor: 'construct', method: 'method', static: 'static' };
    return language.sequence([patterns[kind]], items, values);
  }

  #collection({ items, keys }: Of<'collection'>, whole: Type): string {
    const { language } = this;
    const type = { ...whole, nullable: false };
    const written = items.map((item, index) => {
      const value = this.spell(item, 'item' in type ? type.item : ANY);
      const key = keys?.[index];
      return key === undefined
        ? value
        : language.pattern('entry', { key: language.string(key), name: language.field(key), value });
    });
    return language.sequence([keys ? 'map' : 'list'], written, { type: language.type(type) });
  }

  #written({ conversion, pattern, parts }: Of<'written'>, isOperand: boolean): string {
    this.conversions.add(conversion);
    // Of the names that a conversion can use, only those that it does use are imported.
    for (const name of conversion.uses ?? [])
      if (!conversion.values || pattern.split(/\W+/).includes(name)) this.uses.add(name);
    const part = (given: Part): string =>
      typeof given === 'string' ? given : this.spell(given.value, this.typing.of(given.slot));
    const values = Object.entries(parts).map(([key, given]) => [key, given.map(part).join(', ')]);
    return bracketed(fill(pattern, Object.fromEntries(values)), pattern, isOperand);
  }

  #function({ parameters, body }: Of<'function'>, type: Type | undefined): string {
    const { language } = this;
    const signature = type?.kind === 'function' ? type : undefined;
    const typed = parameters.map(({ name }, index) =>
      language.pattern('typed parameter', {
        name,
        type: language.type(signature?.parameters?.[index] ?? ANY, 'parameter'),
      }),
    );
    return language.pattern('typed function', {
      parameters: typed.join(', '),
      result: language.type(signature?.result ?? ANY),
      body: this.spell(body),
    });
  }
}
