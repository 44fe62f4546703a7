import type { Solution } from '../solution.js';

type Tree = { label: string; children?: Tree[] };

/** The nodes from the root down to the label. There are none if the tree lacks it. */
function descent(tree: Tree, label: string): Tree[] {
  if (tree.label === label) return [tree];
  const below = (tree.children ?? []).flatMap((child) => descent(child, label));
  return below.length === 0 ? [] : [tree, ...below];
}

function fromPov({ tree, from }: { tree: Tree; from: string }): Tree | null {
  const path = descent(tree, from);
  let above: Tree | null = null;
  for (const [at, { label, children = [] }] of path.entries()) {
    const kept = children.filter((child) => child !== path[at + 1]);
    if (above) kept.push(above);
    above = kept.length === 0 ? { label } : { label, children: kept };
  }
  return above;
}

/** The reference solution to pov. */
export const solution = {
  fromPov,
  pathTo({ from, to, tree }: { from: string; to: string; tree: Tree }) {
    const turned = fromPov({ tree, from });
    const path = turned ? descent(turned, to) : [];
    return path.length === 0 ? null : path.map(({ label }) => label);
  },
} satisfies Solution;
