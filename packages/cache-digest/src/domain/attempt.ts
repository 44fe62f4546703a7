import { CacheDigestError } from '../reference/error.js';

export type Attempt<T> = { ok: true; value: T } | { ok: false; problem: string };

/** Calls the reference on input that may be malformed. Any error but a `CacheDigestError` is a bug, and is thrown. */
export function attempt<T>(call: () => T): Attempt<T> {
  try {
    return { ok: true, value: call() };
  } catch (error) {
    if (error instanceof CacheDigestError) return { ok: false, problem: error.message };
    throw error;
  }
}
