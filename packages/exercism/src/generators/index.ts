import type { GeneratedCase, Generator } from '@conformkit/core';
import { chosenSlugs } from '../domain/selection.js';
import type { Draft } from './draft.js';
import { DRAFTS } from './exercises.js';
import { weightOf } from './weights.js';

function caseOf(slug: string, { property, traits = [], ...draft }: Draft): GeneratedCase {
  const { law, ...rest } = draft as GeneratedCase & { law?: string };
  return {
    ...rest,
    ...(law !== undefined && { expected: { $law: law } }),
    description: law === undefined ? `A generated input for ${property}.` : `The law ${law}.`,
    op: `${slug}/${property}`,
    specRef: `problem-specifications, exercises/${slug}`,
    tags: [slug],
    traits: [`${slug}/${property}`, ...traits],
  };
}

/** One generator for each exercise, named by its slug. */
export function generatorsFor(exercises: readonly string[] = []): Generator[] {
  const slugs = chosenSlugs(
    exercises,
    new Set(Object.keys(DRAFTS)),
    'there is no generator for the exercise',
  );
  return Object.entries(DRAFTS)
    .filter(([slug]) => slugs.length === 0 || slugs.includes(slug))
    .map(([slug, drafts]) => ({
      name: slug,
      weight: weightOf(slug),
      cases: drafts.map((draft) => caseOf(slug, draft)),
    }));
}
