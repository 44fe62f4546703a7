import { parseAndBook } from './book/index.js';
import type { Beancount } from './entries.js';
import { validate } from './validate/index.js';

/** Parses, books and validates. With `text`, the main file is not read from disk. */
export function loadBeancount(file: string, options?: { text?: string }): Beancount {
  return validate(parseAndBook(file, options));
}
