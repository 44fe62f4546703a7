import { didYouMean, type InputError, isJsonObject } from '@conformkit/core';
import { styled } from '../names.js';
import { StepError } from '../steps/scanner.js';
import type { Argument, Name, Term } from '../steps/terms.js';
import type { Type } from '../types.js';
import type { Api, Written } from './api.js';
import { callOf, type Given, useResults } from './calls.js';
import { Converter, collection, dataIn, itemsIn } from './conversions.js';
import { partOf, textIn } from './data-conversions.js';
import { type Callee, data, type Expr, type Owner, type Slot, slotFor, type Variable } from './model.js';
import { operation } from './operators.js';
import { type Scope, withData } from './scope.js';

type Member = Extract<Term, { kind: 'member' }>;

export const variableFor = (name: string, slot: Slot): Variable => ({
  name,
  slot,
  isUsed: false,
  isReassigned: false,
  methods: [],
});

/** The type that is known for a slot already, before any is inferred. */
function declaredIn(slot: Slot, seen = new Set<Slot>()): Type | undefined {
  if (slot.declared || seen.has(slot)) return slot.declared;
  seen.add(slot);
  return slot.sources.map((source) => declaredIn(source, seen)).find(Boolean);
}

/** Turns the terms of steps into expressions. */
export class Expressions {
  readonly #converter: Converter;
  /** For each key in a track's steps: `undefined` once a case has it, and until then the error to give. */
  readonly #unmet = new Map<Term, (() => InputError) | undefined>();

  constructor(readonly api: Api) {
    this.#converter = new Converter(api);
  }

  /** An expression whose value is used. */
  value(term: Term, scope: Scope): Expr {
    const value = this.effect(term, scope);
    if (value.kind === 'call') useResults(value.callee, 1);
    return value;
  }

  effect(term: Term, scope: Scope): Expr {
    switch (term.kind) {
      case 'literal':
        return data(term.value);
      case 'data':
        return this.#met(term, term.key, scope.data.get(term.key), [...scope.data.keys()], scope);
      case 'name':
        return this.#named(this.written(term.name, scope), scope);
      case 'list':
        return collection(
          this.#given(term.items, scope).map(({ value }) => value),
          'items',
        );
      case 'call':
        return this.#call(this.#callee(this.written(term.name, scope), term.isNew), term.args, scope);
      case 'member':
        return this.#member(term, scope);
      case 'conversion':
        return this.#converter.apply(term.name, this.value(term.of, scope), term.args, this.#lowerIn(scope));
      case 'operator':
        return operation(
          term.operator,
          term.operands.map((operand) => this.value(operand, scope)),
        );
      case 'function':
        return this.#function(term.parameters, term.body, scope);
    }
  }

  coerce(value: Expr, slot: Slot, scope: Scope): Expr {
    return this.#converter.coerce(value, slot.declared, this.#lowerIn(scope));
  }

  /** Text from the data is reduced to letters, digits and `_`. */
  written(name: Name, scope: Scope): Written {
    const { isOwn } = scope.origin;
    const pieces = name.map((piece) =>
      typeof piece === 'string' ? piece : textIn(dataIn(this.value(piece, scope))).replace(/\W+/g, '_'),
    );
    return { isOwn, text: isOwn || name.length === 1 ? pieces.join('') : styled(pieces.join(' '), 'camel') };
  }

  /** Throws for a key in a track's steps that no case has. */
  checkKeys(): void {
    for (const error of this.#unmet.values()) if (error) throw error();
  }

  #lowerIn(scope: Scope): (term: Term, it?: Expr) => Expr {
    return (term, it) => this.value(term, it ? withData(scope, [['it', it]]) : scope);
  }

  /** A key that one case lacks is null there. */
  #met(term: Term, key: string, found: Expr | undefined, known: string[], { origin }: Scope): Expr {
    if (found) this.#unmet.set(term, undefined);
    else if (origin.isOwn && !this.#unmet.has(term))
      this.#unmet.set(term, () =>
        origin.error(
          `no case has the key ${key}.${didYouMean(key, known) || ` There are: ${known.join(', ')}.`}`,
        ),
      );
    return found ?? data(null, key);
  }

  #named({ text }: Written, { variables }: Scope): Expr {
    const variable = variables.get(this.api.variableName(text));
    if (variable && !/^[A-Z]/.test(text)) {
      variable.isUsed = true;
      return { kind: 'variable', variable, slot: variable.slot };
    }
    if (/^[A-Z]/.test(text)) return { kind: 'constant', name: text, slot: this.api.constant(text, text) };
    throw new StepError(
      `there is no variable ${text}.${didYouMean(text, variables.keys()) || ` A key of the case is written $${text}.`}`,
    );
  }

  #callee(written: Written, isNew: boolean): Callee {
    const { api } = this;
    if (!isNew) return api.callee('function', written);
    return api.callee('constructor', { ...written, text: `new ${written.text}` }, api.owner(written));
  }

  #given(args: readonly Argument[], scope: Scope): Given[] {
    return args.flatMap(({ term, label, isKeyword, isSpread }): Given[] => {
      const value = this.value(term, scope);
      const name = label === undefined || scope.origin.isOwn ? label : this.api.parameterName(label);
      if (!isSpread) return [{ value, name, isKeyword }];
      return itemsIn(value).map((item) => ({ value: item.value, name }));
    });
  }

  #call(callee: Callee, args: readonly Argument[], scope: Scope, receiver?: Expr): Expr {
    const spread = args.findIndex(({ isSpread }) => isSpread);
    const fixed = spread < 0 ? args.length - 1 : spread;
    const given = this.#given(args, scope);
    return callOf(this.api, callee, { given, fixed, receiver }, (value, slot) =>
      this.coerce(value, slot, scope),
    );
  }

  #member(term: Member, scope: Scope): Expr {
    const written = this.written(term.name, scope);
    const type = term.of.kind === 'name' && term.args ? this.written(term.of.name, scope) : undefined;
    if (type && /^[A-Z]/.test(type.text))
      return this.#call(this.api.callee('static', written, this.api.owner(type)), term.args ?? [], scope);
    const receiver = this.value(term.of, scope);
    if (receiver.kind === 'data' && !term.args) {
      const part = partOf(receiver.value, written.text);
      if (receiver.value === null) return data(null, written.text);
      const known = isJsonObject(receiver.value) ? Object.keys(receiver.value) : [];
      return this.#met(
        term,
        written.text,
        part === undefined ? undefined : data(part, written.text),
        known,
        scope,
      );
    }
    const callee = this.api.callee(term.args ? 'method' : 'attribute', written, this.#ownerOf(receiver));
    return this.#call(callee, term.args ?? [], scope, receiver);
  }

  /** A method's result that is used as an object is of the method's own type, unless `calls` says otherwise. */
  #ownerOf(receiver: Expr): Owner {
    const known = this.api.ownerOf(declaredIn(receiver.slot));
    if (known) return known;
    const source = receiver.kind === 'variable' ? receiver.slot.sources[0] : receiver.slot;
    const callee = [...this.api.callees.values()].find(({ results }) => source && results.includes(source));
    if (!callee || !source) throw new StepError('only an object has methods and attributes');
    const name =
      callee.rules.record ??
      (receiver.kind === 'variable' ? receiver.variable.name : this.api.conventions.slug);
    const isOwnType = callee.owner && callee.rules.record === undefined;
    const owner = isOwnType
      ? (callee.owner as Owner)
      : this.api.owner({ text: styled(name, 'pascal'), isOwn: false });
    source.declared = owner.type;
    return owner;
  }

  #function(names: readonly string[], body: Term, scope: Scope): Expr {
    const parameters = names.map((name) => variableFor(this.api.variableName(name), slotFor(name)));
    const variables = new Map([
      ...scope.variables,
      ...parameters.map((variable) => [variable.name, variable] as const),
    ]);
    return {
      kind: 'function',
      parameters,
      body: this.value(body, { ...scope, variables }),
      slot: slotFor('function'),
    };
  }
}
