import { entryOf } from '../../domain/profiles/load.js';
import { fixedResultOf, keepsType } from '../result-kind.js';
import { DATA_OPERATORS } from './data-conversions.js';
import { data, type Expr, type Slot, slotFor } from './model.js';

function slotOf(operator: string, first: Slot): Slot {
  const kind = fixedResultOf(operator);
  if (kind) return slotFor('value', { declared: { kind } });
  if (operator === 'index') return slotFor('item', { itemOf: first });
  return slotFor('value', { sources: keepsType(operator) ? [first] : [] });
}

/** An operator on data alone is worked out now. Any other is left to the test. */
export function operation(operator: string, operands: Expr[]): Expr {
  const [first = data(null)] = operands;
  const [value = null, ...others] = operands.flatMap((operand) =>
    operand.kind === 'data' ? [operand.value] : [],
  );
  const apply = entryOf(DATA_OPERATORS, operator);
  if (apply && operands.every(({ kind }) => kind === 'data'))
    return data(apply(value, ...others), first.slot.hint);
  return { kind: 'operator', operator, operands, slot: slotOf(operator, first.slot) };
}
