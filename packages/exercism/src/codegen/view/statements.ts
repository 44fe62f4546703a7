import type { Json } from '@conformkit/core';
import { partsOf } from '../../domain/profiles/needs/need.js';
import type { Language } from '../language.js';
import { Names } from '../names.js';
import type { CallExpr, Callee, Expr, Statement } from '../program/model.js';
import type { Type } from '../types.js';
import { comparisonView, type FunctionView, isScalar, refusalView } from './functions.js';
import type { Speller } from './speller.js';
import type { Typing } from './typing.js';

type Of<Kind> = Extract<Statement, { kind: Kind }>;
type Line = Record<string, unknown>;

export interface Tools {
  language: Language;
  typing: Typing;
  speller: Speller;
  functionOf(callee: Callee): FunctionView;
  /** The error types that the tests name. */
  errors: Set<string>;
}

function variablesIn(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'bind') return statement.variables.map(({ name }) => name);
    if (statement.kind === 'for') return [statement.variable.name, ...variablesIn(statement.body)];
    return statement.kind === 'repeat' ? variablesIn(statement.body) : [];
  });
}

/** Whether a wrong result could be equal to the value, in a language where true is 1. */
function isBinary(value: Json): boolean {
  const parts = partsOf(value, '').map(([, part]) => part);
  if (parts.some((part) => typeof part === 'boolean')) return true;
  const numbers = parts.filter((part) => typeof part === 'number');
  return numbers.length > 0 && numbers.every((number) => number === 0 || number === 1);
}

/** One test's statements as a flat list, since Liquid has no recursion. */
export class StatementsView {
  readonly lines: Line[] = [];
  readonly #names: Names;
  #depth = 0;

  constructor(
    private readonly statements: readonly Statement[],
    private readonly tools: Tools,
  ) {
    this.#names = new Names(variablesIn(statements));
    tools.speller.hoist = tools.language.set.errorsAreValues
      ? (call, text) => this.#hoist(call, text)
      : undefined;
    for (const statement of statements) this.#add(statement);
  }

  /** For a test that is one call of a function, what a row of a table needs. */
  get single(): Line | undefined {
    const [statement] = this.statements;
    const [line, second] = this.lines;
    let call: Expr | undefined;
    if (statement?.kind === 'equal') call = statement.actual;
    if (statement?.kind === 'refuses') call = statement.value;
    if (second || call?.kind !== 'call') return undefined;
    const { kind, rules, parameters } = call.callee;
    if (kind !== 'function' || rules.variadic || rules.written || parameters.length !== call.args.length)
      return undefined;
    const values = this.tools.speller.argumentsOf(call);
    return {
      function: line?.function,
      arguments: call.args.map(({ parameter }, index) => ({ name: parameter.name, value: values[index] })),
      expected: line?.expected,
      refusal: line?.refusal,
    };
  }

  #push(kind: string, fields: Line, value?: Expr): void {
    const called = value?.kind === 'call' ? this.tools.functionOf(value.callee) : undefined;
    this.lines.push({ kind, depth: this.#depth, function: called, fails: called?.fails ?? false, ...fields });
  }

  #hoist(call: CallExpr, value: string): string {
    const { language } = this.tools;
    const { kind, name: called, owner } = call.callee;
    const hint = kind === 'constructor' ? owner?.name : `${called} result`;
    const name = this.#names.claim(language.identifier(hint ?? called, language.set.naming.parameter), '');
    this.#push('bind', { names: [name], name, value, isNew: true, mutable: false }, call);
    return name;
  }

  #add(statement: Statement): void {
    const { speller, typing, language, errors } = this.tools;
    if (statement.kind === 'bind') this.#bind(statement);
    else if (statement.kind === 'equal') this.#equal(statement);
    else if (statement.kind === 'for') this.#for(statement);
    else if (statement.kind === 'repeat') this.#repeat(statement);
    else if (statement.kind === 'refuses') {
      const refusal = refusalView(statement.value.callee, statement.message, language);
      if (refusal.type !== undefined) errors.add(refusal.type);
      this.#push('refuses', { value: speller.outermost(statement.value), refusal }, statement.value);
    } else if (statement.kind === 'see')
      this.#push('see', {
        value: speller.spell(statement.value),
        type: language.type(typing.of(statement.value.slot)),
      });
    else this.#push(statement.kind, { value: speller.outermost(statement.value) }, statement.value);
  }

  #bind({ variables, value, isNew }: Of<'bind'>): void {
    const { speller, typing } = this.tools;
    const isLiteral = value.kind === 'data' || value.kind === 'collection' || value.kind === 'function';
    const text = speller.outermost(
      value,
      isLiteral && variables[0] ? typing.ofLiteralIn(variables[0].slot) : undefined,
    );
    const names = variables.map(({ name, isUsed }) => (isUsed ? name : '_'));
    const mutable = variables.some(
      ({ isReassigned, methods }) => isReassigned || methods.some(({ mutates }) => mutates),
    );
    const isReassigned = variables.some((variable) => variable.isReassigned);
    if (names.some((name) => name !== '_'))
      this.#push('bind', { names, name: names[0], value: text, isNew, mutable, isReassigned }, value);
    else if (!isLiteral) this.#push('do', { value: text }, value);
  }

  #equal({ actual, expected, comparison }: Of<'equal'>): void {
    const { speller, typing, language } = this.tools;
    const type: Type = typing.of(
      actual.kind === 'variable' ? (actual.slot.sources[0] ?? actual.slot) : actual.slot,
    );
    const fields = {
      actual: speller.outermost(actual),
      expected: speller.spell(expected, type, false, 'expected'),
      type: language.type(type),
      typeKind: type.kind,
      nullable: type.nullable === true,
      isScalar: isScalar(type),
      isNull: expected.kind === 'data' && expected.value === null,
      isBinary: expected.kind === 'data' && isBinary(expected.value),
    };
    this.#push('equal', { ...fields, ...comparisonView(comparison, type, language) }, actual);
  }

  #for({ variable, list, body }: Of<'for'>): void {
    const { speller, typing } = this.tools;
    const items = speller.spell(
      list,
      list.kind === 'data' ? { kind: 'list', item: typing.ofLiteralIn(variable.slot) } : undefined,
      false,
      'expected',
    );
    this.#push('for', { name: variable.isUsed ? variable.name : '_', items });
    this.#block(body, { of: 'for' });
  }

  #repeat({ count, concurrently, atLeast, body }: Of<'repeat'>): void {
    this.#push('repeat', { count, concurrently, varies: atLeast !== undefined });
    this.#block(body, { of: 'repeat', count, concurrently, atLeast });
  }

  #block(body: readonly Statement[], end: Line): void {
    this.#depth++;
    for (const statement of body) this.#add(statement);
    this.#depth--;
    this.#push('end', end);
  }
}
