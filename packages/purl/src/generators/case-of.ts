import type { GeneratedCase } from '@conformkit/core';
import { asComponents, asText, draftOf } from './draft.js';
import { type Draft, type Purl, type Sketch, type Twist, textsOf } from './sketch.js';
import { UNSORTED } from './spellings.js';
import { standingOf } from './standing.js';
import { traitsAt, traitsOf } from './traits.js';
import { isOpen } from './type-facts.js';

const CLAUSES: Record<Twist['at'], string> = {
  scheme: '5.6.1 Scheme',
  type: '5.6.2 Type',
  namespace: '5.6.3 Namespace',
  name: '5.6.4 Name',
  version: '5.6.5 Version',
  qualifiers: '5.6.6 Qualifiers',
  subpath: '5.6.7 Subpath',
};

/** One thing that a case is about. */
type Point = Pick<Twist, 'at' | 'description' | 'specRef'>;

function pointsOf(purl: Purl): Point[] {
  const points = textsOf(purl).flatMap(([at, text]): Point[] => {
    const traits = traitsAt(at, text);
    if (traits.length === 0) return [];
    const isEncoded = traits.includes('escaped') || traits.includes('colon');
    const specRef = `ECMA-427 ${CLAUSES[at]}${isEncoded ? '; 5.4 Character encoding' : ''}`;
    return [{ at, specRef, description: `${traits.at(-1)?.replaceAll('-', ' ')} in the ${at}` }];
  });
  const at = textsOf(purl).findLast(([place]) => place !== 'name')?.[0] ?? 'type';
  return points.length > 0 ? points : [{ at, description: `a plain PURL of the type ${purl.type}` }];
}

function twisted({ op, purl, twists }: Sketch): Draft | undefined {
  let draft = draftOf(op, purl);
  for (const twist of twists) {
    if (twist.ops?.includes(op) === false || twist.types?.includes(purl.type) === false) return undefined;
    const change = twist.change(draft, purl, op);
    if (!change) return undefined;
    draft = { ...draft, ...change };
  }
  return draft;
}

/** Renders the input from the answer. Gives nothing where the standard does not decide the outcome. */
export function caseOf(sketch: Sketch): GeneratedCase | undefined {
  const { op, purl, twists } = sketch;
  const standing = standingOf(op, purl);
  const draft = standing === 'undecided' ? undefined : twisted(sketch);
  if (!draft) return undefined;

  const points: readonly Point[] = twists.length > 0 ? twists : pointsOf(purl);
  const sources = points.flatMap(({ at, specRef = `ECMA-427 ${CLAUSES[at]}` }) => specRef.split('; '));
  if (!isOpen(purl.type)) sources.push(`${purl.type} type definition`);
  const question = {
    description: [...new Set(points.map(({ description }) => description))].join('; '),
    op,
    input: op === 'build' ? asComponents(draft) : asText(draft),
    specRef: [...new Set(sources)].join('; '),
    tags: [...new Set(points.map(({ at }) => at)), `type:${purl.type}`],
    traits: traitsOf(sketch),
  };
  const flaw = twists.find(({ verdict }) => verdict === 'reject');
  if (flaw) return { ...question, tags: [...question.tags, 'invalid'], rejects: flaw.description };

  const expected = op === 'parse' ? asComponents(draftOf('build', purl)) : asText(draftOf('parse', purl));
  // Upstream calls a roundtrip "validate", and a validator may refuse what is not canonical.
  const isRefusable = (twist: Twist): boolean =>
    twist.verdict === 'either' || (op === 'roundtrip' && twist !== UNSORTED);
  const mayReject = standing === 'either' || twists.some(isRefusable);
  return mayReject ? { ...question, expected, mayReject } : { ...question, expected };
}
