import type { Solution } from '../solution.js';

type Tree = { data: string; left: Tree; right: Tree } | null;

function insert(tree: Tree, data: string): Tree {
  if (!tree) return { data, left: null, right: null };
  const side = Number(data) <= Number(tree.data) ? 'left' : 'right';
  return { ...tree, [side]: insert(tree[side], data) };
}

const treeOf = ({ treeData }: { treeData: string[] }): Tree => treeData.reduce(insert, null);
const inOrder = (tree: Tree): string[] =>
  tree ? [...inOrder(tree.left), tree.data, ...inOrder(tree.right)] : [];

/** The reference solution to binary-search-tree. */
export const solution = {
  data: treeOf,
  sortedData: (input: { treeData: string[] }) => inOrder(treeOf(input)),
} satisfies Solution;
