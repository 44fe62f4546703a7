import type { Json } from '@conformkit/core';
import type { Expression } from '../../domain/profiles/expressions.js';
import type { Script } from '../../domain/profiles/plan.js';
import { variableFor } from './expressions.js';
import { data, type Expr, flow, type Statement, slotFor, type Variable } from './model.js';
import { operation } from './operators.js';

/** How a script reaches the solution. */
export interface Solution {
  call(property: string, input: Map<string, Expr>): Expr;
  variableName(name: string): string;
  sampleOf(property: string): Json | undefined;
}

/** The calls and checks that a profile gives the runner for a case in prose, as statements. */
export function scriptStatements({ repeat, calls, checks, varies }: Script, solution: Solution): Statement[] {
  const variables = new Map<string, Variable>();

  function lower(expression: Expression, hint?: string): Expr {
    if ('value' in expression) return data(expression.value, hint);
    if ('operator' in expression)
      return operation(
        expression.operator,
        expression.operands.map((operand) => lower(operand)),
      );
    const variable = variables.get(expression.variable);
    if (!variable) return data(null);
    variable.isUsed = true;
    return { kind: 'variable', variable, slot: slotFor(hint ?? variable.name, { sources: [variable.slot] }) };
  }

  const body = calls.map(({ name, property, input }): Statement => {
    const value = solution.call(
      property,
      new Map(Object.entries(input).map(([key, given]) => [key, lower(given, key)])),
    );
    const sample = solution.sampleOf(property);
    if (sample !== undefined) flow(data(sample), value.slot);
    const variable = variableFor(solution.variableName(name), slotFor(name, { sources: [value.slot] }));
    variables.set(name, variable);
    return { kind: 'bind', variables: [variable], value, isNew: true };
  });
  for (const check of checks) {
    if ('holds' in check) body.push({ kind: 'holds', value: lower(check.holds) });
    else
      body.push({
        kind: 'equal',
        actual: lower(check.equal[0]),
        expected: lower(check.equal[1]),
        comparison: {},
      });
  }
  if (varies) body.push({ kind: 'see', value: lower(varies.of) });
  if (repeat === 1 && !varies) return body;
  return [{ kind: 'repeat', count: repeat, concurrently: false, atLeast: varies?.atLeast, body }];
}
