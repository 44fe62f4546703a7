import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** One line of a stack trace. A built-in function has no place. */
export interface Frame {
  /** The line without its `at`, such as `JSON.parse (<anonymous>)`. */
  text: string;
  place?: { file: string; line: number; column: number };
}

function frameOf(text: string): Frame {
  const location = text.endsWith(')') ? text.slice(text.indexOf(' (') + 2, -1) : text.replace(/^async /, '');
  const [, file, line, column] = /^(.+):(\d+):(\d+)$/.exec(location) ?? [];
  return file ? { text, place: { file, line: Number(line), column: Number(column) } } : { text };
}

/** An error's frames, the innermost first. */
export function framesOf({ stack, message }: Error): Frame[] {
  if (typeof stack !== 'string') return [];
  // The message may quote an input that looks like a frame.
  const trace = stack.replace(`: ${message}`, '');
  return [...trace.matchAll(/^ +at (.+)$/gm)].map(([, text = '']) => frameOf(text));
}

/** The source text of a frame's line, from its column on, or nothing if the file cannot be read. */
export function sourceAt({ place }: Frame): string {
  if (!place) return '';
  try {
    const text = readFileSync(
      place.file.startsWith('file:') ? fileURLToPath(place.file) : place.file,
      'utf8',
    );
    const line = text.replace(/^\ufeff/, '').split(/\r\n|[\n\r\u2028\u2029]/)[place.line - 1];
    return line?.slice(place.column - 1) ?? '';
  } catch {
    return '';
  }
}
