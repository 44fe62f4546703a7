import type { Generator } from '@conformkit/core';
import * as cards from './cards.js';
import { Deck } from './deck.js';

/** The weights let 2,000 cases go through the separators, and 4,000 through every deck. */
export const generators: readonly Generator[] = [
  { name: 'separators', cases: new Deck(cards.separators), weight: 6 },
  { name: 'characters', cases: new Deck(cards.characters), weight: 7 },
  { name: 'qualifiers', cases: new Deck(cards.qualifiers), weight: 1 },
  { name: 'types', cases: new Deck(cards.types), weight: 3 },
  { name: 'type-rules', cases: new Deck(cards.typeRules), weight: 3 },
  { name: 'spellings', cases: new Deck(cards.spellings), weight: 2 },
  { name: 'flaws', cases: new Deck(cards.flaws), weight: 2 },
  { name: 'mixtures', cases: new Deck(cards.mixtures), weight: 1 },
];
