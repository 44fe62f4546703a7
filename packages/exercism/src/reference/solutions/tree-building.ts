import { ExerciseError, type Solution } from '../solution.js';

type Post = { recordId: number; children: Post[] };

/** The reference solution to tree-building. */
export const solution = {
  buildTree({ records }: { records: { recordId: number; parentId: number }[] }) {
    const posts: Post[] = [];
    for (const { recordId, parentId } of records.toSorted((a, b) => a.recordId - b.recordId)) {
      if (recordId !== posts.length) throw new ExerciseError('record id is invalid or out of order');
      const parent = posts[parentId];
      if (!parent && (recordId !== 0 || parentId !== 0))
        throw new ExerciseError('node parent_id should be smaller than its record_id');
      const post = { recordId, children: [] };
      parent?.children.push(post);
      posts.push(post);
    }
    return posts[0] ? { node: { id: 0, children: posts[0].children } } : {};
  },
} satisfies Solution;
