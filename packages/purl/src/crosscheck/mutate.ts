import type { Random, Sample } from '@conformkit/core';
import { TRICKY_FRAGMENTS } from '../generators/cases/text-traits.js';
import { inputText, percentEncode } from '../generators/model/input.js';
import { STANDARD_VALUES } from '../generators/model/real/index.js';
import { TYPES } from '../generators/model/type-facts.js';
import { charactersOf, decoded, type Parts, partsOf, type Slot, sampleOf, slotsOf } from './parts.js';

type Edit = (parts: Parts, random: Random) => Parts | undefined;

const OPTIONAL = ['namespace', 'version', 'subpath'] as const;

/** An edit that rewrites one character of one text. */
function ofCharacter(rewrite: (character: string, slot: Slot, parts: Parts, random: Random) => string): Edit {
  return (parts, random) => {
    const slot = random.pick(slotsOf(parts).filter(({ text }) => text !== ''));
    if (!slot) return undefined;
    const characters = charactersOf(parts.op, slot.text);
    const index = random.integer(0, characters.length - 1);
    return slot.with(characters.with(index, rewrite(characters[index] ?? '', slot, parts, random)).join(''));
  };
}

type Pairs = NonNullable<Parts['qualifiers']>;

/** An edit that gets the qualifiers with one of them taken out. */
function ofQualifier(rewrite: (pair: Pairs[number], others: Pairs) => Pairs): Edit {
  return (parts, random) => {
    const { qualifiers = [] } = parts;
    const pair = random.pick(qualifiers);
    if (!pair) return undefined;
    const rewritten = rewrite(pair, qualifiers.toSpliced(qualifiers.indexOf(pair), 1));
    return { ...parts, qualifiers: rewritten.length > 0 ? rewritten : undefined };
  };
}

const EDITS: readonly Edit[] = [
  (parts, random) => ({ ...parts, type: random.pick(TYPES) ?? parts.type }),
  (parts, random) => {
    const component = random.pick(OPTIONAL) ?? 'version';
    return { ...parts, [component]: parts[component] === undefined ? 'a' : undefined };
  },
  (parts, random) => {
    const [key, [value = 'b']] = random.pick([...STANDARD_VALUES]) ?? ['a', []];
    const pair = [key, inputText(parts.op, 'qualifiers', value)] as const;
    return { ...parts, qualifiers: [...(parts.qualifiers ?? []), pair] };
  },
  ofQualifier((_pair, others) => others),
  ofQualifier((pair, others) => [pair, ...others]),
  ofQualifier((pair, others) => [...others, pair, pair]),
  ofQualifier(([key], others) => [...others, [key, '']]),
  ofCharacter(() => ''),
  ofCharacter((character) => character + character),
  ofCharacter((character) => (/[a-z]/.test(character) ? character.toUpperCase() : character.toLowerCase())),
  ofCharacter((character, _slot, { op }) => {
    if (op === 'build' || character === '/') return character;
    return character.startsWith('%') ? (decoded(op, character) ?? character) : percentEncode(character);
  }),
  ofCharacter((character, { component }, { op }, random) => {
    const fragment = inputText(op, component, random.pick(TRICKY_FRAGMENTS) ?? '');
    return random.integer(0, 1) === 0 ? fragment + character : character + fragment;
  }),
];

export function mutate(sample: Sample, random: Random): Sample | undefined {
  const edited = random.pick(EDITS)?.(partsOf(sample), random);
  return edited && sampleOf(edited);
}
