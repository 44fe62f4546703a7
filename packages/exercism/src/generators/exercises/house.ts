import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { verseRanges } from '../songs.js';

const LAST_VERSE =
  `the horse and the hound and the horn that belonged to the farmer sowing his corn that kept the rooster
that crowed in the morn that woke the priest all shaven and shorn that married the man all tattered and torn that kissed
the maiden all forlorn that milked the cow with the crumpled horn that tossed the dog that worried the cat that killed the
rat that ate the malt that lay in the house that Jack built.`.replaceAll('\n', ' ');

// Each verse is the end of the last one.
const verses = 'house malt rat cat dog cow maiden man priest rooster farmer horse'
  .split(' ')
  .map((subject) => `This is ${LAST_VERSE.slice(LAST_VERSE.indexOf(`the ${subject} `))}`);

/** Generated cases of house. */
export const drafts: fc.Arbitrary<Draft> = verseRanges(verses, '\n');
