import { type Case, type Rule, rfcRule } from '@conformkit/core';
import { typeOf } from '../domain/input-type.js';
import { REGISTERED_TYPES } from '../reference/registered-types.js';
import { changeBehind } from './changes.js';

const REPOSITORY = 'https://github.com/package-url/purl-spec';
const FILES = `${REPOSITORY}/blob/16f3d0e39343d47d1ac3d559b7e110f25eac1513`;
const DOCS = `${FILES}/docs/specification`;

/** The headings of purl-spec's text, by their numbers in ECMA-427. */
const HEADINGS = new Map([
  ['5.1', 'A PURL is a URL'],
  ['5.2', 'Permitted characters'],
  ['5.3', 'Separator characters'],
  ['5.4', 'Character encoding'],
  ['5.5', 'Case folding'],
  ['5.6', 'Rules for each PURL component'],
  ['5.6.1', 'Scheme'],
  ['5.6.2', 'Type'],
  ['5.6.3', 'Namespace'],
  ['5.6.4', 'Name'],
  ['5.6.5', 'Version'],
  ['5.6.6', 'Qualifiers'],
  ['5.6.7', 'Subpath'],
]);

const PAGES = new Map<string, Rule>([
  ['2 Conformance', { text: 'ECMA-427 2 Conformance', url: `${DOCS}/standard/conformance.md` }],
  ['parsing guide', { text: 'parsing guide', url: `${DOCS}/how-to-parse.md` }],
  ['building guide', { text: 'building guide', url: `${DOCS}/how-to-build.md` }],
]);

function clause(source: string): Rule | undefined {
  const [, number = ''] = /^(?:ECMA-427 )?([\d.]+)(?: |$)/.exec(source) ?? [];
  const heading = HEADINGS.get(number);
  if (!heading) return undefined;
  const anchor = heading.toLowerCase().replaceAll(' ', '-');
  return { text: `ECMA-427 ${number} ${heading}`, url: `${DOCS}/standard/specification.md#${anchor}` };
}

function definitionOf(type: string): Rule {
  return { text: `${type} type definition`, url: `${FILES}/docs/types/definitions/${type}-definition.md` };
}

function rulesIn(source: string): Rule[] {
  const [, type] = /^(?:the )?(\S+) type definition$/.exec(source) ?? [];
  // Official cases cite a definition for every type, registered or not.
  if (type) return REGISTERED_TYPES.has(type) ? [definitionOf(type)] : [];
  const [, tested = ''] = /^purl-spec (\S+)-test\.json#/.exec(source) ?? [];
  if (REGISTERED_TYPES.has(tested))
    return [{ text: source, url: `${FILES}/tests/types/${tested}-test.json` }];
  const [, issue] = /^package-url\/purl-spec#(\d+)$/.exec(source) ?? [];
  if (issue) return [{ text: source, url: `${REPOSITORY}/issues/${issue}` }];
  return [PAGES.get(source) ?? clause(source) ?? rfcRule(source)];
}

export function rulesOf(testCase: Case): Rule[] {
  const type = typeOf(testCase.input);
  const { specRef = type ? `5.6; ${type} type definition` : '5.6' } = testCase;
  const cited = specRef.split('; ').flatMap(rulesIn);
  const rules = [...new Map(cited.map((rule) => [rule.text, rule])).values()];
  const change = type && changeBehind(testCase, type);
  if (!change) return rules;
  const definition = { ...definitionOf(type), note: `newer than purl-spec v1.0.0, which ${change}` };
  return [...rules.filter(({ text }) => text !== definition.text), definition];
}
