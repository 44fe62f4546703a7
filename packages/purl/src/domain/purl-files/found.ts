import type { Place } from '@conformkit/core';

/** A text that a file gives as a PURL, valid or not. */
export interface FoundPurl {
  purl: string;
  place: Place;
}

export interface Line {
  text: string;
  line: number;
}
