import { entryOf } from '../../domain/profiles/load.js';
import type { Language } from '../language.js';
import { styled } from '../names.js';
import type { Callee, Comparison } from '../program/model.js';
import type { Type } from '../types.js';
import type { Typing } from './typing.js';

export function isScalar(type: Type | undefined): boolean {
  if (!type || type.nullable) return false;
  return type.kind === 'written' ? type.isScalar === true : ['bool', 'int', 'string'].includes(type.kind);
}

/** Only what can matter for a value of this type is kept. */
export function comparisonView(
  { tolerance, unordered, mayOmit }: Comparison,
  type: Type | undefined,
  language: Language,
) {
  const keys = (list?: string[]): string | undefined =>
    list?.length && !isScalar(type) ? list.map((key) => language.string(key)).join(', ') : undefined;
  const isExact = type?.kind === 'string' || type?.kind === 'bool';
  return {
    tolerance: isExact || tolerance === 0 ? undefined : tolerance,
    unordered: keys(unordered),
    mayOmit: keys(mayOmit),
  };
}

/** How a refusal with this canonical message shows. */
export function refusalView({ refusal }: Callee, canonical: string | undefined, language: Language) {
  const entry = entryOf(refusal.messages, canonical ?? '');
  const own = typeof entry === 'string' ? { message: entry } : entry;
  const message = own?.message ?? refusal.message ?? (refusal.checkMessage ? canonical : undefined);
  return {
    style: refusal.style,
    type: own?.type ?? refusal.type,
    message: message === undefined || refusal.checkMessage === false ? undefined : language.string(message),
  };
}

export function functionView(callee: Callee, typing: Typing, language: Language) {
  const { kind, name, owner, rules, fails, mutates } = callee;
  const results = callee.results.slice(0, callee.resultCount).map((slot) => typing.of(slot));
  const parameters = callee.parameters.map(({ name, slot, uses }, index) => {
    const variadic = rules.variadic === true && index === callee.parameters.length - 1;
    return {
      name,
      type: language.type(typing.of(slot), 'parameter'),
      optional: !variadic && uses < callee.uses,
      variadic,
    };
  });
  return {
    kind,
    name,
    pascal: styled(name, 'pascal'),
    owner: owner?.name,
    parameters,
    results: results.map((type) => language.type(type)),
    result: results[0] && language.type(results[0]),
    fails,
    mutates,
    refusal: { style: callee.refusal.style, type: callee.refusal.type },
    isScalar: isScalar(results[0]),
    options: rules.options ?? {},
    ...comparisonView(callee.comparison ?? {}, results[0], language),
  };
}

export type FunctionView = ReturnType<typeof functionView>;
