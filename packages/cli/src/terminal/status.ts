import { multiline } from './text.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let drawn = false;

function erase(): void {
  if (drawn) process.stderr.write(CLEAR_LINE);
  drawn = false;
}

/** Tells the user something on standard error. */
export function notice(message: string): void {
  erase();
  process.stderr.write(`${multiline(message)}\n`);
}

/** Keeps a line of progress on a terminal's standard error while the work goes on. */
export async function withProgress<T>(describe: () => string, work: () => Promise<T>): Promise<T> {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === 'dumb') return work();
  const timer = setInterval(() => {
    stderr.write(CLEAR_LINE + describe().slice(0, (stderr.columns || 80) - 1));
    drawn = true;
  }, REDRAW_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    erase();
  }
}
