import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { verseRanges } from '../songs.js';

const GIFTS = `twelve Drummers Drumming, eleven Pipers Piping, ten Lords-a-Leaping, nine Ladies Dancing,
eight Maids-a-Milking, seven Swans-a-Swimming, six Geese-a-Laying, five Gold Rings, four Calling Birds,
three French Hens, two Turtle Doves, and a Partridge in a Pear Tree.`.split(/,\s/);

const verses = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'
  .split(' ')
  .map((day, at) => {
    const gifts = GIFTS.slice(-1 - at).join(', ');
    return `On the ${day} day of Christmas my true love gave to me: ${gifts.replace(/^and /, '')}`;
  });

/** Generated cases of twelve-days. */
export const drafts: fc.Arbitrary<Draft> = verseRanges(verses, '\n');
