import type { Fields, Value } from '../model.js';

export type Read = (view: DataView, at: number) => Value;

export interface Slot {
  name: string;
  offset: number;
  read: Read;
}

/**
 * One function that reads all slots into an object. A loop would be several times slower, as the engine learns
 * one shape for each piece of code. The generated text holds only indexes: nothing from a schema becomes code.
 */
export function recordReader(slots: readonly Slot[]): (view: DataView, at: number) => Fields {
  const constants = slots.map((_, n) => `const { name: k${n}, offset: o${n}, read: r${n} } = slots[${n}];`);
  // A computed key defines a property, so a field named __proto__ is plain data.
  const properties = slots.map((_, n) => `[k${n}]: r${n}(view, at + o${n})`);
  return new Function('slots', `${constants.join('')} return (view, at) => ({ ${properties.join(',')} });`)(
    slots,
  );
}
