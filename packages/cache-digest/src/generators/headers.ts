import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, array, boolean, constantFrom, nat, oneof, record, tuple } from 'fast-check';
import { base64url, type Entity, entity, entitySize, entityTraits, simplerEntities } from './entities.js';
import { namesOf } from './model.js';
import { ShrinkingArbitrary, shorter } from './shrinking.js';

const specRef = 'cache-digest-02 Appendix A';

const entities = oneof(
  { arbitrary: array(entity, { minLength: 1, maxLength: 3 }), weight: 6 },
  { arbitrary: array(entity, { minLength: 4, maxLength: 20 }), weight: 1 },
  // The same digest again, with other flags.
  {
    arbitrary: tuple(entity, entity).map(([first, { flags }]) => [
      first,
      { ...first, flags: [...new Set([...flags, 'reset' as const])] },
    ]),
    weight: 1,
  },
);

const memberOf = ({ digest, flags }: Entity): string => [base64url(digest), ...flags].join('; ');

const needsPadding = (list: readonly Entity[]): boolean => list.some(({ digest }) => digest.length % 6 !== 0);

function traitsOf(list: readonly Entity[]): string[] {
  return [
    ...list.flatMap(entityTraits),
    ...namesOf({
      'several-digests': list.length > 1,
      'base64url-marks': list.some(({ digest }) => /[-_]/.test(base64url(digest))),
      'base64-remainder': needsPadding(list),
    }),
  ];
}

function* simplerLists(list: Entity[]): Iterable<Entity[]> {
  yield* [...shorter(list)].filter(({ length }) => length > 0);
  for (const [index, member] of list.entries()) {
    for (const simpler of simplerEntities(member)) yield list.with(index, simpler);
  }
}

const sizeOf = (list: Entity[]): number => list.reduce((sum, member) => sum + entitySize(member), 0);

export const formattedHeaders: Arbitrary<GeneratedCase> = new ShrinkingArbitrary(entities, {
  caseOf: (list) => ({
    description: 'A header for some digests and their flags.',
    op: 'formatHeader',
    input: list,
    expected: list.map(memberOf).join(', '),
    specRef,
    traits: traitsOf(list),
  }),
  neighbours: simplerLists,
  size: sizeOf,
});

const PLAIN = { semicolon: '; ', comma: ', ', isUpperCase: false, isPadded: false, hasEmptyElement: false };

type Spelled = [list: Entity[], style: typeof PLAIN];

const spelling = record({
  semicolon: constantFrom('; ', ';', ' ; ', '\t;\t', ';   '),
  comma: constantFrom(', ', ',', ' , ', '\t,\t'),
  isUpperCase: boolean(),
  isPadded: boolean(),
  hasEmptyElement: boolean(),
});

function parsingOf([list, style]: Spelled): GeneratedCase {
  const members = list.map(({ digest, flags }) => {
    const bare = base64url(digest);
    const value = style.isPadded ? bare.padEnd(Math.ceil(bare.length / 4) * 4, '=') : bare;
    return [value, ...flags.map((flag) => (style.isUpperCase ? flag.toUpperCase() : flag))].join(
      style.semicolon,
    );
  });
  const input = members.join(style.hasEmptyElement ? `,${style.comma}` : style.comma).trim();
  const hasFlags = list.some(({ flags }) => flags.length > 0);
  return {
    description: 'A header in one of its legal spellings.',
    op: 'parseHeader',
    input,
    expected: list,
    // The draft does not say whether "=" is written, so a parser may insist on either form.
    ...(needsPadding(list) && { mayReject: true }),
    specRef,
    traits: [
      ...traitsOf(list),
      ...namesOf({
        'upper-case-flag': hasFlags && style.isUpperCase,
        'base64-padding': input.includes('='),
        'empty-list-element': list.length > 1 && style.hasEmptyElement,
        'unusual-spacing':
          (hasFlags && style.semicolon !== '; ') || (list.length > 1 && style.comma !== ', '),
      }),
    ],
  };
}

export const parsedHeaders: Arbitrary<GeneratedCase> = new ShrinkingArbitrary<Spelled>(
  tuple(entities, spelling),
  {
    caseOf: parsingOf,
    *neighbours([list, style]) {
      for (const simpler of simplerLists(list)) yield [simpler, style];
      yield [list, { ...style, semicolon: PLAIN.semicolon, comma: PLAIN.comma }];
      for (const [name, value] of Object.entries(PLAIN)) yield [list, { ...style, [name]: value }];
    },
    size: ([list]) => sizeOf(list),
  },
);

function spoiled({ digest, flags }: Entity, stray: string, at: number): string {
  const characters = [...base64url(digest)];
  return [characters.with(at % characters.length, stray).join(''), ...flags].join('; ');
}

export const malformedHeaders: Arbitrary<GeneratedCase> = record({
  member: entity.filter(({ digest }) => digest !== ''),
  stray: constantFrom(...'*+/.!@$'),
  at: nat(999),
}).map(({ member, stray, at }) => ({
  description: 'A digest with a character from outside the base64url alphabet.',
  op: 'parseHeader',
  input: spoiled(member, stray, at),
  rejects: `"${stray}" is not base64url`,
  specRef: `${specRef}; RFC 4648 3.3`,
  tags: ['invalid'],
  traits: ['not-base64url'],
}));
