import type { Json, Random, Sample } from '@conformkit/core';
import { toJson } from '../domain/json-values.js';
import { modelIn } from '../domain/schema-files.js';
import type { Scalar, Type } from '../reference/model.js';
import { encoded, mapMessages, messagesIn } from './messages.js';
import { fits, plainValue, type Slot, slotsOf } from './slots.js';

const negated = (value: Json): string => `-${value}`.replace('--', '');

function boundaries({ primitive, min = primitive.min, max = primitive.max, nullValue }: Scalar): Json[] {
  if (primitive.isFloat) return [0, 0.1, -1.5, 1e-38, 3e38];
  return [BigInt(min), BigInt(min) + 1n, 0n, 1n, BigInt(max) - 1n, BigInt(max)]
    .filter((value) => value !== BigInt(nullValue) && value !== BigInt(primitive.nullValue))
    .map((value) => (primitive.size === 8 ? String(value) : Number(value)));
}

function otherValues(type: Type, value: Json): Json[] {
  switch (type.kind) {
    case 'scalar':
      return [...boundaries(type), ...(typeof value === 'number' ? [-value || 0] : [negated(value)])];
    case 'text':
      return ['Z', 'Z'.repeat(type.size), ' Z', 'Z '];
    case 'array':
      return boundaries(type.element).map((item) => Array(type.size / type.element.size).fill(item));
    case 'enum':
      return [...type.codes.keys()];
    case 'set':
      return [[], [...type.bits.keys()], ...[...type.bits.keys()].map((name) => [name])];
    case 'composite': {
      if (!type.decimal || typeof value !== 'string') return [plainValue(type)];
      const [digits, power = 0] = value.split('e');
      return ['0', negated(value), `${digits}e${Number(power) + 1}`, `${digits}e${Number(power) - 1}`];
    }
    case 'constant':
      return [toJson(type.value)];
  }
}

function editsOf({ part, value }: Slot, random: Random): Json[] {
  if ('prefix' in part) return ['', 'Z', 'Z'.repeat(127), 'Z'.repeat(128), 'Z'.repeat(254)];
  if ('type' in part) {
    const nulls = part.type.optional ? [null] : [];
    return [...otherValues(part.type, value), ...nulls].filter((other) => fits(part.type, other));
  }
  if (!Array.isArray(value) || value.length === 0) return [];
  const [one, other] = [random.integer(0, value.length - 1), random.integer(0, value.length - 1)];
  const [entry = null, otherEntry = null] = [value[one], value[other]];
  return [
    value.toSpliced(one, 1),
    value.toSpliced(one, 0, entry),
    value.with(one, otherEntry).with(other, entry),
  ];
}

/** Edits one value of one message, and encodes the message again if the sample has it as bytes. */
export function mutate(sample: Sample, random: Random): Sample | undefined {
  const model = modelIn(sample);
  const chosen = model && random.pick([...messagesIn(sample, model).entries()]);
  if (!model || !chosen) return undefined;
  const [place, values] = chosen;
  const slot = random.pick(slotsOf(model, values));
  const value = slot && random.pick(editsOf(slot, random));
  if (!slot || value === undefined) return undefined;
  const edited = { ...values, fields: slot.put(value) };
  if (encoded(model, values) !== undefined && encoded(model, edited) === undefined) return undefined;
  return mapMessages(sample, { from: model, to: model }, (old, index) => (index === place ? edited : old));
}
