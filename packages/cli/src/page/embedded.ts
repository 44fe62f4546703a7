import type { PageData, PageSection } from './data.js';

export const { sections, fileTexts, ruleLists }: PageData & { sections: [PageSection, ...PageSection[]] } =
  JSON.parse(document.getElementById('data')?.textContent ?? '');
