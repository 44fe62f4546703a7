import type { Case, Rule } from '@conformkit/core';
import { WITH_DESCRIPTION, WITH_INSTRUCTIONS } from './exercises.js';

const EXERCISES =
  'https://github.com/exercism/problem-specifications/blob/03f83310ed0547b902d211a05d23b3d74661df02/exercises';

export function rulesOf({ op, specRef }: Case): Rule[] {
  const [slug = ''] = op.split('/');
  const text = `${slug} instructions`;
  if (specRef && specRef !== text && specRef !== `problem-specifications, exercises/${slug}`)
    return [{ text: specRef }];
  if (WITH_INSTRUCTIONS.includes(slug)) return [{ text, url: `${EXERCISES}/${slug}/instructions.md` }];
  if (WITH_DESCRIPTION.includes(slug)) return [{ text, url: `${EXERCISES}/${slug}/description.md` }];
  return [{ text }];
}
