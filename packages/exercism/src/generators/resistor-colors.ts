/** The color of each digit on a resistor. */
export const COLORS = [
  'black',
  'brown',
  'red',
  'orange',
  'yellow',
  'green',
  'blue',
  'violet',
  'grey',
  'white',
];

/** The bands that spell the digits. */
export const bandsOf = (digits: string): string[] => [...digits].map((digit) => COLORS[Number(digit)] ?? '');
