import type { Case } from '@conformkit/core';
import { DIALECTS } from '../domain/dialects.js';
import { CONVERSIONS, PAGES, ROOTS } from './pages.js';

const singular = (word: string): string => word.replace(/s$/, '');

/** The page of the PTA standards for a case that cites none, going by its operation, format and tags. */
export function placeOf({ op, input, expected, tags }: Case): string | undefined {
  const { format, source, target } = Object(input);
  if (op === 'convert') {
    const pairs = [`${source?.format}-${target?.format}`, `${target?.format}-${source?.format}`];
    const pair = CONVERSIONS.find((name) => pairs.includes(name));
    if (pair) return `conversions/${pair}/spec.md`;
    const own = DIALECTS.find((name) => name === source?.format);
    return own && `${ROOTS[own]}/README.md`;
  }
  const dialect = DIALECTS.find((name) => name === format);
  if (!dialect) return undefined;
  const root = ROOTS[dialect];
  if (op === 'query') return `${root}/${dialect === 'beancount' ? 'bql/spec.md' : 'README.md'}`;
  const [page] = tags.flatMap((tag) =>
    PAGES[dialect].filter((path) => singular(path.replace(/.*\//, '')) === singular(tag)),
  );
  if (page) return `${root}/${page}.md`;
  const isAboutSyntax = Object.keys(Object(expected)).includes('parse') && !('validate' in Object(expected));
  return `${root}/${isAboutSyntax ? 'spec/syntax.md' : 'README.md'}`;
}
