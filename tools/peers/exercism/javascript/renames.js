/** Exercises whose proof differs from the data only in the name of its function. */
export const renames = {
  acronym: { abbreviate: 'parse' },
  bob: { response: 'hey' },
  'book-store': { total: 'cost' },
  hamming: { distance: 'compute' },
  knapsack: { maximumValue: 'knapsack' },
  leap: { leapYear: 'isLeap' },
  'parallel-letter-frequency': { calculateFrequencies: 'parallelLetterFrequency' },
  'prime-factors': { factors: 'primeFactors' },
  'protein-translation': { proteins: 'translate' },
  rectangles: { rectangles: 'count' },
  'resistor-color-duo': { value: 'decodedValue' },
  'reverse-string': { reverse: 'reverseString' },
  'roman-numerals': { roman: 'toRoman' },
};
