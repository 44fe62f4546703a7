import { StepError } from '../steps/scanner.js';
import type { Api } from './api.js';
import { type CallExpr, type Callee, type Expr, flow, type Parameter, type Slot, slotFor } from './model.js';

export interface Given {
  value: Expr;
  /** The parameter's name, if the step gives one. */
  name?: string;
  isKeyword?: boolean;
}

function addParameter(api: Api, callee: Callee, { name, value }: Given): Parameter {
  const { hint } = value.slot;
  const wanted = name ?? api.parameterName(hint);
  const isTaken = callee.parameters.some((other) => other.name === wanted);
  const parameter = {
    name: isTaken ? `${wanted}${callee.parameters.length + 1}` : wanted,
    // `clock1` and `clock2` both hold a `Clock`.
    slot: slotFor(hint.replace(/\d+$/, '')),
    uses: 0,
  };
  callee.parameters.push(parameter);
  return parameter;
}

/** A call, whose arguments also tell the callee's parameters. `fixed` arguments come before any that are spread. */
export function callOf(
  api: Api,
  callee: Callee,
  { given, fixed, receiver }: { given: Given[]; fixed: number; receiver?: Expr },
  coerce: (value: Expr, slot: Slot) => Expr,
): CallExpr {
  const { variadic, parameters: declared } = callee.rules;
  if (callee.kind === 'attribute' && given.length > 0)
    throw new StepError(`${callee.name} is an attribute, so it takes no arguments`);
  const last = variadic ? (declared?.length ?? fixed + 1) - 1 : Number.POSITIVE_INFINITY;
  const args = given.map((argument, index) => {
    const { name, isKeyword = false } = argument;
    const known = isKeyword
      ? callee.parameters.find((other) => other.name === name)
      : callee.parameters[Math.min(index, last)];
    const parameter = known ?? addParameter(api, callee, argument);
    const value = coerce(argument.value, parameter.slot);
    flow(value, parameter.slot);
    parameter.uses++;
    return { value, parameter, isKeyword };
  });
  callee.uses++;
  if (receiver?.kind === 'variable') receiver.variable.methods.push(callee);
  return { kind: 'call', callee, receiver, args, slot: callee.results[0] as Slot };
}

/** The slots of a callee's first `count` results, which the tests use. */
export function useResults(callee: Callee, count: number): Slot[] {
  callee.resultCount = Math.max(callee.resultCount, count);
  while (callee.results.length < count) callee.results.push(slotFor(`${callee.name} result`));
  return callee.results.slice(0, count);
}
