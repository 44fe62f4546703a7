import type { Solution } from '../solution.js';

type Tree = { value: number; left: Tree | null; right: Tree | null };
type Zipper = { focus: Tree; above?: { zipper: Zipper; side: 'left' | 'right' } };
type Step =
  | { operation: 'left' | 'right' | 'up' | 'value' | 'to_tree' }
  | { operation: 'set_value' | 'set_left' | 'set_right'; item: number | Tree | null };

const withField = (zipper: Zipper, field: string, item: unknown): Zipper => ({
  ...zipper,
  focus: { ...zipper.focus, [field]: item },
});
const up = ({ focus, above }: Zipper): Zipper | null =>
  above ? withField(above.zipper, above.side, focus) : null;

function wholeTree(zipper: Zipper): Tree {
  const parent = up(zipper);
  return parent ? wholeTree(parent) : zipper.focus;
}

function walk({ initialTree, operations }: { initialTree: Tree; operations: Step[] }) {
  let zipper: Zipper | null = { focus: initialTree };
  for (const step of operations) {
    if (!zipper) break;
    if (step.operation === 'value') return { type: 'int', value: zipper.focus.value };
    if (step.operation === 'to_tree') return { type: 'tree', value: wholeTree(zipper) };
    if ('item' in step) zipper = withField(zipper, step.operation.replace('set_', ''), step.item);
    else if (step.operation === 'up') zipper = up(zipper);
    else {
      const focus: Tree | null = zipper.focus[step.operation];
      zipper = focus && { focus, above: { zipper, side: step.operation } };
    }
  }
  return { type: 'zipper', value: zipper?.focus ?? null };
}

/** The reference solution to zipper. */
export const solution = { expectedValue: walk, sameResultFromOperations: walk } satisfies Solution;
