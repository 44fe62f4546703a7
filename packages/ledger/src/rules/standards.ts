import type { Rule } from '@conformkit/core';
import { DIALECTS } from '../domain/dialects.js';
import { MOVED } from './moved.js';
import { CONVERSIONS, PAGES, ROOTS } from './pages.js';

const FILES = 'https://github.com/rustledger/pta-standards/blob/7bc36dde7d761ead32cb78647e75bbe1fd0d282d';

const PATHS = new Set([
  ...DIALECTS.flatMap((dialect) => PAGES[dialect].map((page) => `${ROOTS[dialect]}/${page}.md`)),
  ...CONVERSIONS.map((pair) => `conversions/${pair}/spec.md`),
]);

/** A `specRef` as a path in the repository, with its anchor. */
function targetOf(specRef: string): string {
  const whole = DIALECTS.find((dialect) => specRef === `PTA standards, formats/${dialect}`);
  if (whole) return `${ROOTS[whole]}/README.md`;
  if (specRef === 'PTA standards, formats/beancount/v3/bql') return `${ROOTS.beancount}/bql/spec.md`;
  // An official case ends with the version of the spec.
  const cited = specRef.replace(/ \([^()]*\)$/, '');
  if (/^(formats|conversions)\//.test(cited)) return cited;
  const target = MOVED.get(cited) ?? MOVED.get(cited.replace(/#.*/, '')) ?? cited;
  return `${ROOTS.beancount}/${target.startsWith('bql/') ? '' : 'spec/'}${target}`;
}

/** Nothing if the PTA standards have no such page. */
export function standardsRule(specRef: string): Rule | undefined {
  const target = targetOf(specRef);
  if (!PATHS.has(target.replace(/#[\w-]*$/, ''))) return undefined;
  return { text: `PTA standards, ${target}`, url: `${FILES}/${target}` };
}
