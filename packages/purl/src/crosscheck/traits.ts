import type { Sample } from '@conformkit/core';
import { STANDARD_VALUES } from '../generators/model/real/index.js';
import { minimalPurl } from '../generators/model/type-facts.js';
import { type Parts, partsOf, slotsOf } from './parts.js';
import { holding, traitsOfSlot } from './text-traits.js';
import { traitsOfIdentifier, traitsOfType } from './type-traits.js';

function traitsOfScheme(scheme: string): string[] {
  if (!/^pkg:/i.test(scheme))
    return ['scheme', ...holding({ missing: /^:?$/.test(scheme), 'no-colon': /^[^:]+$/.test(scheme) })];
  return holding({ 'uppercase-scheme': /[A-Z]/.test(scheme), 'slashes-after-scheme': scheme.endsWith('/') });
}

function traitsOfQualifiers({ qualifiers = [] }: Parts): string[] {
  const pairs = qualifiers.filter((pair) => pair.join('=') !== '');
  const keys = pairs.map(([key]) => key.toLowerCase());
  const distinctPairs = new Set(pairs.map(([, value], index) => `${keys[index]}=${value}`)).size;
  return [
    ...pairs.flatMap(([key]) => traitsOfIdentifier('key', key)),
    ...keys.filter((key) => STANDARD_VALUES.has(key)).map((key) => `key:${key}`),
    ...holding({
      'several-qualifiers': pairs.length > 1,
      unsorted: keys.some((key, index) => key < (keys[index - 1] ?? '')),
      'duplicate-key': new Set(keys).size < distinctPairs,
      'repeated-pair': distinctPairs < pairs.length,
      'empty-value': qualifiers.some(([, value]) => !value),
      'bare-key': qualifiers.some(([, value]) => value === undefined),
      'empty-pair': pairs.length < qualifiers.length,
    }),
  ];
}

function traitsOfShape(parts: Parts): string[] {
  const smallest = minimalPurl(parts.type.toLowerCase());
  const optional = [
    smallest.namespace ? undefined : parts.namespace,
    parts.version,
    Object.keys(smallest.qualifiers).length > 0 ? undefined : parts.qualifiers,
    parts.subpath,
  ].filter((part) => part !== undefined);
  return holding({
    'name-required': !/[^/]/.test(parts.name ?? ''),
    'null-component': parts.nulls.length > 0,
    'empty-component': optional.some((part) => part.length === 0),
    'several-components': optional.length > 1,
  });
}

/** The features of an input, named as the generators name them. As there, the component is not one of them. */
export function traits(sample: Sample): string[] {
  const parts = partsOf(sample);
  const all = [
    ...traitsOfScheme(parts.scheme),
    ...traitsOfType(parts),
    ...traitsOfShape(parts),
    ...traitsOfQualifiers(parts),
    ...slotsOf(parts).flatMap((slot) => traitsOfSlot(parts.op, slot)),
  ];
  return [...new Set(all)];
}

/** The traits of each component's text, with the component's name. */
export function details(sample: Sample): string[] {
  const parts = partsOf(sample);
  return slotsOf(parts).flatMap((slot) =>
    traitsOfSlot(parts.op, slot).map((trait) => `${trait}-in-${slot.component}`),
  );
}
