import { ExerciseError, type Solution } from '../solution.js';

function build([root, ...rest]: string[], inorder: string[]): object {
  if (root === undefined) return {};
  const at = inorder.indexOf(root);
  if (at === -1) throw new ExerciseError('traversals must have the same elements');
  return {
    v: root,
    l: build(rest.slice(0, at), inorder.slice(0, at)),
    r: build(rest.slice(at), inorder.slice(at + 1)),
  };
}

/** The reference solution to satellite. */
export const solution = {
  treeFromTraversals({ preorder, inorder }: { preorder: string[]; inorder: string[] }) {
    if (preorder.length !== inorder.length) throw new ExerciseError('traversals must have the same length');
    if (new Set(preorder).size < preorder.length)
      throw new ExerciseError('traversals must contain unique items');
    return build(preorder, inorder);
  },
} satisfies Solution;
