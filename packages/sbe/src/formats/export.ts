import type { Case, Export } from '@conformkit/core';

function whyNotExported(tags: readonly string[]): string {
  if (tags.includes('plan')) return 'it is derived from a plan, and is derived again when that plan is read';
  return 'the format holds only test plans, and this case has none';
}

/** Each case that has a plan becomes a folder with that plan and its schemas. */
export function exportCases(cases: readonly Case[]): Export {
  const exported: Export = { files: new Map(), leftOut: new Map() };
  const folders = new Set<string>();
  for (const testCase of cases) {
    const { id, input, files = {}, skip, tags } = testCase;
    if (skip !== undefined) exported.leftOut.set(testCase, 'the format has no skipped cases');
    else if (Object(input).plan === undefined) {
      exported.leftOut.set(testCase, whyNotExported(tags));
    } else {
      let folder = id.replace(/[^\w-]+/g, '-');
      while (folders.has(folder)) folder += '-again';
      folders.add(folder);
      for (const [name, text] of Object.entries(files)) exported.files.set(`${folder}/${name}`, text);
    }
  }
  return exported;
}
