import { picocolors } from '../dependencies.js';

export type Colours = ReturnType<typeof picocolors.createColors>;

/** Colours for a stream, or none for a file. */
export function coloursFor(stream?: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : stream?.isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(stream !== undefined && !NO_COLOR && wanted);
}
