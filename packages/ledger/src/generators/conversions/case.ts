import type { GeneratedCase } from '@conformkit/core';
import type { Dialect } from '../../domain/dialects.js';
import { conversionRefOf } from '../spec-refs.js';
import { type Draft, sourceOf } from './source.js';

/** Beancount has no name for these, so a converter has to make one up, or ask its user for one. */
const NAMELESS = [
  'other-root',
  'top-level-account',
  'no-commodity',
  'non-ascii-commodity',
  'accounts-alike-but-for-punctuation',
  'accounts-alike-but-for-case',
  'commodities-alike',
];

/** Beancount has nothing like these, so a converter may refuse them. */
const FOREIGN = [...NAMELESS, 'virtual', 'balanced-virtual', 'automated', 'periodic'];

/** The standards copy these as they are, although the target then rounds or applies them in its own way. */
const READ_OTHERWISE = ['rounded-omission', 'assertion-within-tolerance', 'automated'];

export function conversionOf(from: Dialect, to: Dialect, draft: Draft): GeneratedCase {
  const { file, files, balances, traits } = sourceOf(from, draft);
  const has = (some: readonly string[]): boolean => some.some((trait) => traits.includes(trait));
  const isRecommended = (to === 'beancount' && has(NAMELESS)) || has(READ_OTHERWISE);
  const direction = `${from}-to-${to}`;
  return {
    description: 'A ledger to convert, whose balances are known by construction.',
    op: 'convert',
    input: { source: { format: from, file }, target: { format: to } },
    files,
    expected: { convert: 'success', balances },
    ...(to === 'beancount' && has(FOREIGN) && { mayReject: true }),
    ...(isRecommended && { level: 'recommended' }),
    specRef: conversionRefOf(from, to),
    tags: ['cross-format', direction],
    traits: [direction, ...traits],
  };
}
