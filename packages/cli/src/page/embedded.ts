import type { PageData, PageSection } from './data.js';

export const { sections, fileTexts }: PageData & { sections: [PageSection, ...PageSection[]] } = JSON.parse(
  document.getElementById('data')?.textContent ?? '',
);
