import { traitsOfText } from '../generators/cases/text-traits.js';
import { RESERVED_NAMES } from '../generators/cases/traits.js';
import { factsOf, TYPES, typesThatLower } from '../generators/model/type-facts.js';
import { REGISTERED_TYPES, type ValueRules } from '../reference/registered-types.js';
import { decoded, type Parts, slotsOf } from './parts.js';
import { holding } from './text-traits.js';

/** The traits of a type or a qualifier key. */
export function traitsOfIdentifier(kind: 'type' | 'key', text: string): string[] {
  const isValid = (kind === 'type' ? /^[a-z][a-z\d.-]*$/i : /^[a-z][\w.-]*$/i).test(text);
  const lowercase = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return [
    ...holding({
      [`uppercase-${kind}`]: lowercase !== text,
      [`${kind}-characters`]: !isValid,
      'first-character': /^[\d._-]/.test(text),
      missing: text === '',
      'taken-name': RESERVED_NAMES.includes(lowercase),
    }),
    ...traitsOfText(lowercase).map((trait) => `${trait}-in-${kind}`),
  ];
}

/** A rule of the input's type that the input calls on. */
interface Rule {
  trait: string;
  /** The first of the types that share the rule. */
  firstType?: string | undefined;
}

function rulesOfTexts(parts: Parts, type: string): Rule[] {
  return slotsOf(parts).flatMap(({ component, text }): Rule[] => {
    if (component === 'qualifiers' || text === '') return [];
    const { normalise, format }: ValueRules = REGISTERED_TYPES.get(type)?.[component] ?? {};
    const given = decoded(parts.op, text) ?? text;
    const normal = normalise?.(given, null) ?? given;
    if (format?.accepts(normal) === false) return [{ trait: `invalid-${component}` }];
    if (normal === given) return [];
    if (normal !== given.toLowerCase()) return [{ trait: 'normalised' }];
    return [{ trait: 'lowercased', firstType: typesThatLower(component)[0] }];
  });
}

export function rulesOf(parts: Parts): Rule[] {
  const type = parts.type.toLowerCase();
  const rules = rulesOfTexts(parts, type);
  const { requirement } = REGISTERED_TYPES.get(type)?.namespace ?? {};
  if (requirement === (/[^/]/.test(parts.namespace ?? '') ? 'prohibited' : 'required')) {
    const firstType = TYPES.find((other) => factsOf(other).namespace === requirement);
    rules.push({ trait: `namespace-${requirement}`, firstType });
  }
  const isGiven = (wanted: string): boolean =>
    (parts.qualifiers ?? []).some(([key, value]) => key.toLowerCase() === wanted && value);
  if (!Object.keys(factsOf(type).qualifiers ?? {}).every(isGiven))
    rules.push({ trait: 'qualifier-required' });
  return rules;
}

/** The first type with a rule stands for all that share it, so a rule that is missing from all is one finding. */
export function traitsOfType(parts: Parts): string[] {
  if (parts.type === '') return ['type-required'];
  const type = parts.type.toLowerCase();
  if (!TYPES.includes(type)) return ['unregistered-type', ...traitsOfIdentifier('type', parts.type)];
  const rules = rulesOf(parts);
  const isNamed = type !== 'generic' && !rules.some(({ firstType }) => firstType === type);
  return [
    ...holding({ 'uppercase-type': type !== parts.type, [`type:${type}`]: isNamed }),
    ...rules.map(({ trait }) => trait),
  ];
}
