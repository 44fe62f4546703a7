// The random choices behind the model's books.
import fc from 'fast-check';
import { type Method, STEP_KINDS, type Step } from './model.js';

const step = fc.record({
  kind: fc.constantFrom(...STEP_KINDS, 'buy', 'sell'),
  account: fc.nat(2),
  currency: fc.nat(2),
  money: fc.bigInt(1n, 500_000n),
  units: fc.bigInt(1n, 40n),
  elided: fc.boolean(),
  sameDay: fc.boolean(),
  sameCost: fc.boolean(),
});

export const stepsUpTo = (maxLength: number): fc.Arbitrary<Step[]> =>
  fc.array(step, { maxLength, size: 'max' });

export const methods = fc.constantFrom<Method>('STRICT', 'FIFO', 'LIFO', 'HIFO');
