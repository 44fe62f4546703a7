import type { Chance } from './chance.js';
import { GRAMMAR, type Type } from './grammar.js';

/** A form of the grammar, with what fills its holes. */
export interface Expression {
  type: Type;
  form: string;
  parts: Expression[];
}

const HOLE = /<(\w+)>/g;

const holesIn = (form: string): Type[] => [...form.matchAll(HOLE)].map(([, type]) => type as Type);

export function simplest(type: Type): Expression {
  const form = GRAMMAR[type][0] as string;
  return { type, form, parts: holesIn(form).map(simplest) };
}

/** Below depth 0, a form with holes gives way to the simplest of its type. */
export function drawExpression(chance: Chance, type: Type, depth: number): Expression {
  const drawn = chance.pick(GRAMMAR[type]);
  const form = depth < 0 && holesIn(drawn).length > 0 ? (GRAMMAR[type][0] as string) : drawn;
  return { type, form, parts: holesIn(form).map((hole) => drawExpression(chance, hole, depth - 1)) };
}

export function textOf({ form, parts }: Expression): string {
  let next = 0;
  return form.replace(HOLE, () => textOf(parts[next++] as Expression));
}

export function descendantsOf({ parts }: Expression): Expression[] {
  return parts.flatMap((part) => [part, ...descendantsOf(part)]);
}

/** Expressions of the same type. */
export function* simplerExpressions(expression: Expression): Iterable<Expression> {
  const { type, parts } = expression;
  const plain = simplest(type);
  if (textOf(plain) !== textOf(expression)) yield plain;
  yield* descendantsOf(expression).filter((part) => part.type === type);
  for (const [index, part] of parts.entries()) {
    for (const simpler of simplerExpressions(part))
      yield { ...expression, parts: parts.with(index, simpler) };
  }
}
