/** A spot in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** A mistake in what the user gave, not a bug of ours: the command prints the message alone and exits 2. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    /** What is wrong, without the place. */
    readonly problem: string,
    readonly place?: Place,
    /** The name under which `lint` reports it. */
    readonly rule = 'schema',
  ) {
    super(place ? `${formatPlace(place)}: ${problem}` : problem);
  }
}

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The line and column of an offset into a text. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (const { index, 0: lineBreak } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    start = index + lineBreak.length;
  }
  return { line, column: offset - start + 1 };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Cuts a text that is quoted in a message down to a readable length. */
export function excerpt(text: string, length = 120): string {
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : many}`;
}
