import type { Solution } from '../solution.js';

const RESIDENTS = ['Englishman', 'Spaniard', 'Ukrainian', 'Norwegian', 'Japanese'];
const GROUPS = [
  RESIDENTS,
  ['red', 'green', 'ivory', 'yellow', 'blue'],
  ['coffee', 'tea', 'milk', 'juice', 'water'],
  ['dancing', 'painting', 'reading', 'football', 'chess'],
  ['dog', 'snail', 'fox', 'horse', 'zebra'],
];
const HOUSES = [1, 2, 3, 4, 5];

/** The house of each thing that has been placed. */
type Street = Record<string, number>;

/** Two things, and how many houses to the right of the second the first may be. */
const CLUES: [string, string, ...number[]][] = [
  ['Englishman', 'red', 0],
  ['Spaniard', 'dog', 0],
  ['green', 'coffee', 0],
  ['Ukrainian', 'tea', 0],
  ['green', 'ivory', 1],
  ['snail', 'dancing', 0],
  ['yellow', 'painting', 0],
  ['milk', 'middle', 0],
  ['Norwegian', 'first', 0],
  ['reading', 'fox', -1, 1],
  ['painting', 'horse', -1, 1],
  ['football', 'juice', 0],
  ['Japanese', 'chess', 0],
  ['Norwegian', 'blue', -1, 1],
];

function fitsClues(street: Street): boolean {
  return CLUES.every(([one, other, ...distances]) => {
    const [here, there] = [street[one], street[other]];
    return here === undefined || there === undefined || distances.includes(here - there);
  });
}

function residentWith(wanted: string): string | undefined {
  let streets: Street[] = [{ first: 1, middle: 3 }];
  for (const group of GROUPS) {
    for (const thing of group) {
      streets = streets.flatMap((street) =>
        HOUSES.filter((house) => group.every((other) => street[other] !== house))
          .map((house) => ({ ...street, [thing]: house }))
          .filter(fitsClues),
      );
    }
  }
  return RESIDENTS.find((resident) => streets.every((street) => street[resident] === street[wanted]));
}

/** The reference solution to zebra-puzzle. */
export const solution = {
  drinksWater: () => residentWith('water'),
  ownsZebra: () => residentWith('zebra'),
} satisfies Solution;
