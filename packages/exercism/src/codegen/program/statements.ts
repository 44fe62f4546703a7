import { didYouMean, isJsonObject } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';
import { Scanner, StepError } from '../steps/scanner.js';
import { at, type Step } from '../steps/steps.js';
import { readTerm, type Term } from '../steps/terms.js';
import { useResults } from './calls.js';
import { dataIn, itemsIn } from './conversions.js';
import { isTrue, listIn, numberIn } from './data-conversions.js';
import { type Expressions, variableFor } from './expressions.js';
import { type CallExpr, type Comparison, data, type Expr, flow, type Statement, slotFor } from './model.js';
import { assertedBy } from './operations.js';
import { refusableIn, takeLastCall } from './refusals.js';
import { type Expectation, type Scope, withData } from './scope.js';

type Of<Kind> = Extract<Step, { kind: Kind }>;

/** The scope for a case or an operation that expects this. */
export function expecting(scope: Scope, expectation: Expectation): Scope {
  const expected = data(expectation.kind === 'value' ? expectation.value : null, 'expected');
  const error = data(expectation.kind === 'refusal' && (expectation.message ?? true), 'error');
  return { ...withData(scope, Object.entries({ expected, error })), expectation };
}

/** How to compare `$expected.key`, given how the whole of `$expected` is compared. */
function narrowed(comparison: Comparison, expected: Term): Comparison {
  if (expected.kind === 'conversion') return narrowed(comparison, expected.of);
  if (expected.kind !== 'member') return comparison;
  const key = expected.name.join('');
  const unordered = comparison.unordered?.filter((name) => name.replaceAll('[]', '') === key);
  return {
    ...comparison,
    unordered: unordered?.length ? unordered.map((name) => name.slice(key.length)) : undefined,
  };
}

/** Turns the steps of one test into statements. */
export class Statements {
  #statements: Statement[] = [];
  #repeat?: Extract<Statement, { kind: 'repeat' }>;
  /** Whether the case, or the operation at hand, has had its refusal. */
  #isRefused = false;

  constructor(
    private readonly expressions: Expressions,
    private readonly rules: Partial<PropertyProfile>,
  ) {}

  /** The steps of a case or an operation. If it expects an error and no step says where, the last one is refused. */
  of(steps: readonly Step[], scope: Scope): Statement[] {
    this.#run(steps, scope);
    const origin = steps.at(-1)?.origin ?? scope.origin;
    if (scope.expectation.kind === 'refusal' && !this.#isRefused)
      at(origin, () => this.#refuse(takeLastCall(this.#statements), { ...scope, origin }));
    return this.#statements;
  }

  #run(steps: readonly Step[], outer: Scope): void {
    let wasTrue = false;
    for (const step of steps) {
      if (this.#isRefused) return;
      const scope = { ...outer, origin: step.origin };
      at(step.origin, () => {
        if (step.kind === 'if') wasTrue = isTrue(dataIn(this.expressions.value(step.condition, scope)));
        if (step.kind !== 'if' && step.kind !== 'else') this.#step(step, scope);
        else if (wasTrue === (step.kind === 'if')) this.#run(step.body, scope);
      });
    }
  }

  #step(step: Exclude<Step, { kind: 'if' | 'else' }>, scope: Scope): void {
    const { expressions } = this;
    if (step.kind === 'equal') this.#equal(step, scope);
    else if (step.kind === 'each') this.#each(step, scope);
    else if (step.kind === 'for') this.#for(step, scope);
    else if (step.kind === 'repeat') this.#repeated(step, scope);
    else if (step.kind === 'perform') this.#perform(step, scope);
    else if (step.kind === 'varies') this.#varies(step, scope);
    else if (step.kind === 'refuse')
      this.#refuse(this.#refusable(expressions.effect(step.value, scope)), scope);
    else if (step.usesExpected && scope.expectation.kind !== 'value') return;
    else if (step.kind === 'bind') this.#bind(step, scope);
    else if (step.kind === 'do') this.#do(expressions.effect(step.value, scope));
    else this.#statements.push({ kind: 'holds', value: expressions.value(step.value, scope) });
  }

  #do(value: Expr): void {
    if (value.kind === 'call' && value.callee.kind === 'method')
      value.callee.mutates = value.callee.rules.mutates ?? true;
    this.#statements.push({ kind: 'do', value });
  }

  #bind({ names, value: term }: Of<'bind'>, scope: Scope): void {
    const { expressions } = this;
    const value = expressions.value(term, scope);
    if (names.length > 1 && value.kind !== 'call') throw new StepError('only a call has several results');
    const slots = value.kind === 'call' ? useResults(value.callee, names.length) : [value.slot];
    let isNew = false;
    const variables = names.map((written, index) => {
      const { text } = expressions.written(written, scope);
      const name = text === '_' ? text : expressions.api.variableName(text);
      const known = scope.variables.get(name);
      const source = slots[index] ?? value.slot;
      const variable = known ?? variableFor(name, slotFor(text, { sources: [source] }));
      source.usedAs ??= variable.slot;
      if (source.hint.endsWith(' result') && names.length > 1) source.hint = text;
      if (known) source.sources.push(known.slot);
      variable.isReassigned = known !== undefined;
      isNew ||= !known;
      if (name !== '_') scope.variables.set(name, variable);
      return variable;
    });
    this.#statements.push({ kind: 'bind', variables, value, isNew });
  }

  #refusable(value: Expr): CallExpr {
    return refusableIn(value) ?? takeLastCall(this.#statements);
  }

  #equal(step: Of<'equal'>, scope: Scope): void {
    const { expressions } = this;
    const { expectation } = scope;
    if (step.usesExpected && expectation.kind !== 'value') {
      const value = expressions.effect(step.actual, scope);
      if (expectation.kind === 'refusal') this.#refuse(this.#refusable(value), scope);
      else if (refusableIn(value)) this.#do(value);
      return;
    }
    const actual = expressions.value(step.actual, scope);
    const { onNull } = refusableIn(actual)?.callee.refusal ?? expressions.api.conventions.refusal;
    if (onNull && step.usesExpected && expectation.kind === 'value' && expectation.value === null)
      this.#refuse(this.#refusable(actual), scope);
    else
      this.#compare(
        actual,
        step.expected,
        step.usesExpected ? narrowed(scope.comparison, step.expected) : {},
        scope,
      );
  }

  #compare(actual: Expr, term: Term, comparison: Comparison, scope: Scope): void {
    // What a variable is compared with tells the type of the result that it holds.
    const slot = actual.kind === 'variable' ? (actual.slot.sources[0] ?? actual.slot) : actual.slot;
    const expected = this.expressions.coerce(this.expressions.value(term, scope), slot, scope);
    flow(expected, slot);
    if (comparison.tolerance !== undefined && !(expected.kind === 'data' && isJsonObject(expected.value)))
      slot.isApproximate = true;
    if (actual.kind === 'call') actual.callee.comparison = { ...actual.callee.comparison, ...comparison };
    this.#statements.push({ kind: 'equal', actual, expected, comparison });
  }

  #refuse(call: CallExpr, scope: Scope): void {
    const { sentinel } = call.callee.refusal;
    this.#isRefused = true;
    if (sentinel !== undefined) {
      useResults(call.callee, 1);
      this.#compare(call, readTerm(new Scanner(sentinel)), {}, scope);
      return;
    }
    call.callee.fails = true;
    const message = scope.expectation.kind === 'refusal' ? scope.expectation.message : undefined;
    this.#statements.push({ kind: 'refuses', value: call, message });
  }

  #each({ keys, list, body }: Of<'each'>, scope: Scope): void {
    for (const [position, { key, value }] of itemsIn(this.expressions.value(list, scope)).entries()) {
      let parts = [value];
      if (keys.length > 1)
        parts = key === undefined ? itemsIn(value).map((part) => part.value) : [data(key), value];
      const named = keys.map((name, index): [string, Expr] => {
        const part = parts[index] ?? data(null);
        return [name, part.kind === 'data' ? data(part.value, name) : part];
      });
      this.#run(body, withData(scope, [['index', data(position, 'index')], ...named]));
    }
  }

  /** A block's variables end with it. */
  #block(steps: readonly Step[], scope: Scope, variables = new Map(scope.variables)): Statement[] {
    const outer = this.#statements;
    const body: Statement[] = [];
    this.#statements = body;
    this.#run(steps, { ...scope, variables });
    this.#statements = outer;
    return body;
  }

  #for({ name, list: term, body }: Of<'for'>, scope: Scope): void {
    const list = this.expressions.value(term, scope);
    const known = list.kind === 'data' ? listIn(list.value ?? []) : undefined;
    if (known?.length === 0) return;
    const slot = slotFor(name, known ? { samples: known } : { itemOf: list.slot });
    const variable = variableFor(this.expressions.api.variableName(name), slot);
    const variables = new Map(scope.variables).set(variable.name, variable);
    const statements = this.#block(body, scope, variables);
    const declared = slot.usedAs?.declared;
    const converted =
      declared &&
      this.expressions.coerce(list, slotFor(name, { declared: { kind: 'list', item: declared } }), scope);
    this.#statements.push({ kind: 'for', variable, list: converted ?? list, body: statements });
  }

  #repeated({ count, concurrently, body }: Of<'repeat'>, scope: Scope): void {
    const outer = this.#repeat;
    const times = numberIn(dataIn(this.expressions.value(count, scope)));
    const repeat: Statement = { kind: 'repeat', count: times, concurrently, body: [] };
    this.#repeat = repeat;
    repeat.body = this.#block(body, scope);
    this.#repeat = outer;
    this.#statements.push(repeat);
  }

  #varies({ value, atLeast }: Of<'varies'>, scope: Scope): void {
    if (!this.#repeat || this.#repeat.atLeast !== undefined)
      throw new StepError('"varies" belongs in a "repeat", once');
    this.#repeat.atLeast = atLeast;
    this.#statements.push({ kind: 'see', value: this.expressions.value(value, scope) });
  }

  /** Unless the profile lists assertions in the operations, the last operation gives what the case expects. */
  #perform({ list, key }: Of<'perform'>, scope: Scope): void {
    const operations = listIn(dataIn(this.expressions.value(list, scope)));
    for (const [index, operation] of operations.entries()) {
      const name = isJsonObject(operation) ? operation[key] : undefined;
      if (!isJsonObject(operation) || typeof name !== 'string')
        throw new StepError(`an operation has no ${key}.${didYouMean(key, Object.keys(operation ?? {}))}`);
      const steps = this.expressions.api.conventions.steps('operations', name);
      if (!steps) throw new StepError(`"operations" has no steps for ${JSON.stringify(name)}`);
      const inherits = !this.rules.steps && index === operations.length - 1;
      let expectation: Expectation = inherits ? scope.expectation : { kind: 'nothing' };
      if (this.rules.steps) expectation = assertedBy(operation, this.rules.steps);
      const own = Object.entries(operation).map(([name, value]): [string, Expr] => [name, data(value, name)]);
      this.of(steps, expecting(withData(scope, own), expectation));
      this.#isRefused &&= inherits;
    }
  }
}
