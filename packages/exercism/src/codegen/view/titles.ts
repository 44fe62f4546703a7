import type { Case } from '@conformkit/core';
import { aboutOp } from '../../domain/profiles/load.js';
import type { Language } from '../language.js';
import { Names, styled } from '../names.js';

/** A title in snake case, cut between words at 100 characters. A size such as `5x5` stays one word. */
function wordsOf(text: string): string {
  const words = styled(`x ${text}`, 'snake').replace(/(?<=\d)_(?=x\d)/g, '');
  return /^x_(.{1,98})(?:_|$)/.exec(words)?.[1] ?? (words.slice(2, 100) || 'case');
}

/** A text as a literal, and as a name in each style. */
function titled(text: string, names: Names, language: Language): Record<string, string> {
  const words = wordsOf(text);
  return {
    literal: language.string(text),
    snake: names.claim(words),
    pascal: names.claim(styled(`x ${words}`, 'pascal').slice(1)),
  };
}

/** How many groups two cases share, counted from the outermost. */
function sharedDepth(groups: readonly string[], other: readonly string[]): number {
  let depth = 0;
  while (depth < groups.length && groups[depth] === other[depth]) depth++;
  return depth;
}

/** For each case: its title, and the groups that start and end at it. */
export function titlesOf(cases: readonly Case[], language: Language): Record<string, unknown>[] {
  const [testNames, groupNames] = [new Names(), new Names()];
  const ungrouped = new Names();
  let members = ungrouped;
  return cases.map(({ groups = [], description, op }, index) => {
    const before = cases[index - 1]?.groups ?? [];
    const after = cases[index + 1]?.groups ?? [];
    const alreadyOpen = sharedDepth(groups, before);
    const startsSection = groups.length > 0 && (alreadyOpen < groups.length || before.length > groups.length);
    if (groups.length === 0) members = ungrouped;
    else if (startsSection) members = new Names();
    return {
      title: { ...titled(description, testNames, language), member: members.claim(wordsOf(description)) },
      path: language.string([...groups, description].join(' -> ')),
      property: aboutOp(op).property,
      depth: groups.length,
      opens: groups.map((group, depth) => ({ literal: language.string(group), depth })).slice(alreadyOpen),
      closes: groups
        .map((_, depth) => depth)
        .slice(sharedDepth(groups, after))
        .reverse(),
      section: startsSection ? titled(groups.join(' -> '), groupNames, language) : undefined,
    };
  });
}

export function slugNames(slug: string): Record<string, string> {
  return { slug, camel: styled(slug, 'camel'), pascal: styled(slug, 'pascal'), snake: styled(slug, 'snake') };
}
