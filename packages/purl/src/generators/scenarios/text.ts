import type { Random } from 'fast-check';
import { inTurn } from '../arbitrary/in-turn.js';
import { oneIn, ordinaryPurl, pick, several, trickyText, word } from '../arbitrary/random.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import { TRICKY_FRAGMENTS } from '../cases/text-traits.js';
import { isPath, type Op, type Purl, TEXT_COMPONENTS, type TextComponent } from '../model/purl.js';
import { canonical, filled, PARSE_AND_BUILD } from './scenario.js';

/** Where a fragment goes in an ordinary word. */
type Position = (fragment: string, word: string) => string;

const START: Position = (fragment, text) => fragment + text;
const MIDDLE: Position = (fragment, text) => `${text}${fragment}z`;
const END: Position = (fragment, text) => text + fragment;
const TWICE: Position = (fragment, text) => `${text}${fragment}y${fragment}z`;
const EVERYWHERE: Position = (fragment, text) => `${fragment}${text}${fragment}${fragment}z${fragment}`;
const ALONE: Position = (fragment) => fragment;
const ANYWHERE = [START, MIDDLE, END, TWICE, ALONE];

/** Separators and escapes, which most reported bugs are about. */
const SEPARATORS = [...':/@?=&#%+ ', '%41'];
const CHARACTERS = TRICKY_FRAGMENTS.filter((fragment) => !SEPARATORS.includes(fragment));

/** Puts the fragment into each of the components, and in a path sometimes into its first and its last segment. */
function withFragment(
  random: Random,
  op: Op,
  fragment: string,
  components: readonly TextComponent[],
  position: Position,
): Purl {
  return filled(op, ordinaryPurl(random, 'generic', 6), components, (component) => {
    const text = position(fragment, word(random));
    return isPath(component) && oneIn(random, 2) ? [text, word(random), text].join('/') : text;
  });
}

export const separators: Scenario[] = SEPARATORS.flatMap((fragment) => [
  ...[START, TWICE, END].flatMap((position) =>
    canonical((random, op) => withFragment(random, op, fragment, TEXT_COMPONENTS, position), PARSE_AND_BUILD),
  ),
  ...[ALONE, EVERYWHERE].flatMap((position) =>
    canonical((random, op) => withFragment(random, op, fragment, TEXT_COMPONENTS, position), ['roundtrip']),
  ),
  // A parser may take it for the separator of a component that is absent.
  ...TEXT_COMPONENTS.flatMap((component) =>
    canonical((random, op) => withFragment(random, op, fragment, [component], MIDDLE), ['roundtrip']),
  ),
]);

/** A fragment such as `null` or `1.10` is tricky only when it is the whole text. */
const isWhole = (fragment: string): boolean => /^(?:0|\w[\w.]+)$/.test(fragment);
const nextCharacter = inTurn(CHARACTERS);

export const characters: Scenario[] = [
  ...CHARACTERS.flatMap((fragment) =>
    canonical(
      (random, op) =>
        withFragment(random, op, fragment, TEXT_COMPONENTS, isWhole(fragment) ? ALONE : EVERYWHERE),
      PARSE_AND_BUILD,
    ),
  ),
  // Only a subpath loses its dot segments, and three dots are not one.
  ...['..', '...'].flatMap((dots) =>
    canonical((random, op) => withFragment(random, op, dots, TEXT_COMPONENTS, ALONE), PARSE_AND_BUILD),
  ),
  ...ANYWHERE.flatMap((position) =>
    TEXT_COMPONENTS.flatMap(() =>
      canonical(
        (random, op) => withFragment(random, op, nextCharacter(random), TEXT_COMPONENTS, position),
        ['roundtrip'],
      ),
    ),
  ),
];

const someComponents = (random: Random): TextComponent[] => TEXT_COMPONENTS.filter(() => !oneIn(random, 3));

/** Many fragments in random order, so that each meets each other in every component. */
function crowdedText(random: Random, op: Op, component: TextComponent): string {
  const next = inTurn(oneIn(random, 2) ? SEPARATORS : TRICKY_FRAGMENTS);
  const fragments = [...several(random, 11, 30, () => next(random)), ...'~_.-Aé語😀\x01'];
  const text = `a${fragments.filter(() => !oneIn(random, 8)).join('')}z`;
  const kept = component === 'subpath' && op !== 'parse' ? text.replaceAll('\\', '') : text;
  return isPath(component) ? kept.replace(/\/+/g, '/') : kept;
}

export const mixtures: Scenario[] = [
  ...[1, 2, 3].flatMap(() =>
    canonical(
      (random, op) =>
        filled(op, ordinaryPurl(random, 'generic', 6), TEXT_COMPONENTS, (component) =>
          crowdedText(random, op, component),
        ),
      PARSE_AND_BUILD,
    ),
  ),
  ...[1, 2, 3, 4].flatMap((segments) =>
    canonical((random, op) =>
      filled(op, ordinaryPurl(random, 'generic', 2), someComponents(random), () =>
        several(random, 1, segments, () => trickyText(random)).join('/'),
      ),
    ),
  ),
  // One text in several places misleads code that searches for a component by its content.
  ...[word, trickyText, (random: Random) => pick(random, ['generic', 'pkg', 'pkg:generic/a'])].flatMap(
    (make) =>
      canonical((random, op) => {
        const text = make(random);
        return filled(op, ordinaryPurl(random, 'generic', 2), TEXT_COMPONENTS, (component) =>
          isPath(component) ? `${text}/${text}` : text,
        );
      }),
  ),
  ...canonical((random) => ordinaryPurl(random, 'generic', 2)),
];
