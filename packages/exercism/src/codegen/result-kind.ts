import type { Expression } from '../domain/profiles/expressions.js';
import { kindOf, type Type } from './types.js';

const OPERATORS = {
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

/** The kind of an operator's result, if it is always the same. */
export const fixedResultOf = (operator: string) =>
  (['bool', 'int', 'string'] as const).find((kind) => OPERATORS[kind].includes(operator));

/** Whether an operator's result has the type of its first operand. */
export const keepsType = (operator: string): boolean => ['+', '-', '*', '/', 'slice'].includes(operator);

/** The kind of value that an expression in one of a profile's `functions` gives. */
export function kindOfResult(expression: Expression): Type['kind'] {
  if ('value' in expression) return kindOf(expression.value);
  if ('variable' in expression) return 'any';
  const { operator, operands } = expression;
  if (operator === 'number') return 'float';
  if (operator === 'list') return 'list';
  if (!keepsType(operator)) return fixedResultOf(operator) ?? 'any';
  const kinds = operands.map(kindOfResult);
  return kinds.includes('float') ? 'float' : (kinds[0] ?? 'any');
}
