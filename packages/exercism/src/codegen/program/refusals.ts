import { StepError } from '../steps/scanner.js';
import type { CallExpr, Expr, Statement } from './model.js';

/** The outermost call that can fail: in `new Phone(text).number` it is the constructor. */
export function refusableIn(value: Expr): CallExpr | undefined {
  if (value.kind === 'operator') return value.operands.map(refusableIn).find(Boolean);
  if (value.kind === 'written')
    return Object.values(value.parts)
      .flat()
      .map((part) => (typeof part === 'string' ? undefined : refusableIn(part.value)))
      .find(Boolean);
  if (value.kind !== 'call') return undefined;
  const { kind, rules } = value.callee;
  // A method that a track reads as an attribute is still the one that refuses.
  if (rules.fails ?? (kind !== 'attribute' || rules.attribute)) return value;
  return value.receiver && refusableIn(value.receiver);
}

/** Takes the last statement off the test, and gives its call. */
export function takeLastCall(statements: Statement[]): CallExpr {
  const last = statements.pop();
  let call: CallExpr | undefined;
  if (last?.kind === 'bind' || last?.kind === 'do') call = refusableIn(last.value);
  if (last?.kind === 'equal') call = refusableIn(last.actual);
  if (call) return call;
  throw new StepError(
    'a case expects an error, but no call here can give one. Add a step "if $error: refuse ..."',
  );
}
