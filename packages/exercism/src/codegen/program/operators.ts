import { entryOf } from '../../domain/profiles/load.js';
import { DATA_OPERATORS } from './data-conversions.js';
import { data, type Expr, type Slot, slotFor } from './model.js';

const RESULTS = {
  bool: [
    '<',
    '<=',
    '==',
    '!=',
    'and',
    'or',
    'not',
    'divides',
    'contains',
    'has',
    'isError',
    'startsWith',
    'matches',
  ],
  int: ['length', 'integer', 'choose'],
  string: ['text', 'upcase', 'reverse'],
};

function slotOf(operator: string, first: Slot): Slot {
  const kind = (['bool', 'int', 'string'] as const).find((name) => RESULTS[name].includes(operator));
  if (kind) return slotFor('value', { declared: { kind } });
  if (operator === 'index') return slotFor('item', { itemOf: first });
  return slotFor('value', { sources: ['+', '-', '*', '/', 'slice'].includes(operator) ? [first] : [] });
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
