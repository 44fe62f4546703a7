/** A bad schema, a value that does not fit, or bytes that are not a valid message. */
export class SbeError extends Error {
  override readonly name = 'SbeError';
  /** The message and field concerned, such as `Order.Legs[1].Price`. */
  readonly path?: string;
  /** For bad bytes, where in the buffer. */
  readonly offset?: number;
  /** For a bad schema, where in it. */
  readonly file?: string;
  readonly line?: number;

  constructor(
    /** What is wrong, without the place. */
    readonly problem: string,
    place: { path?: string; offset?: number; file?: string; line?: number } = {},
  ) {
    const { path, offset, file, line } = place;
    const where = [
      file && (line ? `${file}:${line}` : file),
      path,
      offset !== undefined && `at offset ${offset}`,
    ];
    super([where.filter(Boolean).join(' '), problem].filter(Boolean).join(': '));
    this.path = path;
    this.offset = offset;
    this.file = file;
    this.line = line;
  }
}

/** The same error, with a field name, an entry index or a message name put in front of its path. */
export function within(step: string | number, error: unknown): unknown {
  if (!(error instanceof SbeError)) return error;
  const { path = '', offset } = error;
  const head = typeof step === 'number' ? `[${step}]` : step;
  return new SbeError(error.problem, {
    path: path === '' || path.startsWith('[') ? head + path : `${head}.${path}`,
    offset,
  });
}

/** A value as an error shows it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text;
}
