import { picocolors } from '../dependencies.js';

export type Colours = ReturnType<typeof picocolors.createColors>;

/** Colours for a stream, or none for a file. */
export function coloursFor(stream?: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (stream === undefined || NO_COLOR) return picocolors.createColors(false);
  if (FORCE_COLOR) return picocolors.createColors(FORCE_COLOR !== '0' && FORCE_COLOR !== 'false');
  return picocolors.createColors(stream.isTTY === true && TERM !== 'dumb');
}
