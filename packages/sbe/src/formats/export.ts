import type { Case, Export } from '@conformkit/core';

/** Each case that has a plan becomes a folder with that plan and its schemas. */
export function exportCases(cases: readonly Case[]): Export {
  const exported: Export = { files: new Map(), leftOut: new Map() };
  const folders = new Set<string>();
  for (const testCase of cases) {
    const { id, input, files = {}, skip, tags } = testCase;
    if (skip !== undefined) exported.leftOut.set(testCase, 'the format has no skipped cases');
    else if (Object(input).plan === undefined) {
      exported.leftOut.set(
        testCase,
        tags.includes('plan')
          ? 'it is a part of a plan, and comes back with that'
          : 'the format has only plans, which inject and respond',
      );
    } else {
      let folder = id.replace(/[^\w-]+/g, '-');
      while (folders.has(folder)) folder += '-again';
      folders.add(folder);
      for (const [name, text] of Object.entries(files)) exported.files.set(`${folder}/${name}`, text);
    }
  }
  return exported;
}
