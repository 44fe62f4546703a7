import type { GeneratedCase } from '@conformkit/core';
import { asComponents, asText, canonicalParts, type InputParts } from '../model/input.js';
import { type Purl, textsOf } from '../model/purl.js';
import { hasOnlyGeneralRules } from '../model/type-facts.js';
import { validityOf } from '../model/validity.js';
import type { Mutation } from '../mutations/mutation.js';
import { UNSORTED } from '../mutations/spellings.js';
import type { CasePlan } from './plan.js';
import { traitsAt, traitsOf } from './traits.js';

const CLAUSES: Record<Mutation['at'], string> = {
  scheme: '5.6.1 Scheme',
  type: '5.6.2 Type',
  namespace: '5.6.3 Namespace',
  name: '5.6.4 Name',
  version: '5.6.5 Version',
  qualifiers: '5.6.6 Qualifiers',
  subpath: '5.6.7 Subpath',
};

/** One thing that a case is about. */
type Topic = Pick<Mutation, 'at' | 'description' | 'specRef'>;

/** A type may be thousands of characters long. */
const typeLabel = ({ type }: Purl): string => type.slice(0, 40);

function topicsOf(purl: Purl): Topic[] {
  const topics = textsOf(purl).flatMap(([at, text]): Topic[] => {
    const traits = traitsAt(at, text);
    if (traits.length === 0) return [];
    const isEncoded = traits.includes('escaped') || traits.includes('colon');
    const specRef = `ECMA-427 ${CLAUSES[at]}${isEncoded ? '; 5.4 Character encoding' : ''}`;
    return [{ at, specRef, description: `${traits.at(-1)?.replaceAll('-', ' ')} in the ${at}` }];
  });
  if (topics.length > 0) return topics;
  const at = textsOf(purl).findLast(([component]) => component !== 'name')?.[0] ?? 'type';
  return [{ at, description: `a plain PURL of the type ${typeLabel(purl)}` }];
}

/** The input with every mutation applied, or nothing if one of them does not apply. */
export function mutatedInput({ op, purl, mutations }: CasePlan): InputParts | undefined {
  let parts = canonicalParts(op, purl);
  for (const mutation of mutations) {
    if (mutation.ops?.includes(op) === false || mutation.types?.includes(purl.type) === false)
      return undefined;
    const change = mutation.change(parts, purl, op);
    if (!change) return undefined;
    parts = { ...parts, ...change };
  }
  return parts;
}

/** Renders the input from the answer. Returns nothing where the standard does not decide the outcome. */
export function caseOf(plan: CasePlan): GeneratedCase | undefined {
  const { op, purl, mutations } = plan;
  const validity = validityOf(op, purl);
  if (validity === 'undecided') return undefined;
  const parts = mutatedInput(plan);
  if (!parts) return undefined;

  const topics: readonly Topic[] = mutations.length > 0 ? mutations : topicsOf(purl);
  const sources = topics.flatMap(({ at, specRef = `ECMA-427 ${CLAUSES[at]}` }) => specRef.split('; '));
  if (!hasOnlyGeneralRules(purl.type)) sources.push(`${purl.type} type definition`);
  const question = {
    description: [...new Set(topics.map(({ description }) => description))].join('; '),
    op,
    input: op === 'build' ? asComponents(parts) : asText(parts),
    specRef: [...new Set(sources)].join('; '),
    tags: [...new Set(topics.map(({ at }) => at)), `type:${typeLabel(purl)}`],
    traits: traitsOf(plan),
  };
  const flaw = mutations.find(({ verdict }) => verdict === 'reject');
  if (flaw) return { ...question, tags: [...question.tags, 'invalid'], rejects: flaw.description };

  const expected =
    op === 'parse' ? asComponents(canonicalParts('build', purl)) : asText(canonicalParts('parse', purl));
  // Upstream calls a roundtrip "validate", and a validator may refuse what is not canonical.
  const isRefusable = (mutation: Mutation): boolean =>
    mutation.verdict === 'either' || (op === 'roundtrip' && !UNSORTED.includes(mutation));
  const mayReject = validity === 'either' || mutations.some(isRefusable);
  return mayReject ? { ...question, expected, mayReject } : { ...question, expected };
}
