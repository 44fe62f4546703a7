import type { Sample } from '@conformkit/core';
import { TYPES } from '../generators/model/type-facts.js';
import { decoded, partsOf, slotsOf } from './parts.js';

const TYPE_NAME = new RegExp(`\\b(?:${TYPES.join('|')})\\b`, 'g');

/** Messages name the type and quote decoded text. Left in, these would make one rule a finding for each type. */
export function reason(message: string, sample: Sample): string {
  const parts = partsOf(sample);
  const whole = typeof sample.input === 'string' && sample.input.length > 3 ? sample.input : '…';
  const texts = slotsOf(parts).map(({ text }) => decoded(parts.op, text) ?? text);
  return texts
    .reduce((rest, text) => rest.replaceAll(`"${text}"`, '"…"'), message.replaceAll(whole, '…'))
    .replace(TYPE_NAME, 'TYPE');
}
