import { join } from 'node:path';
import type { Answer, Case, JsonObject, Session } from '@conformkit/core';

/** Writes the case's files to disk, and calls the operation with their paths in place of their names. */
export async function ask({ op, input, files = {} }: Case, session: Session): Promise<Answer> {
  const staged = { ...(input as JsonObject) };
  const folder = session.stage(files);
  for (const key of ['schema', 'plan'].filter((name) => name in staged)) {
    const name = String(staged[key]);
    // The implementation would reject a missing file, and so pass every case that expects a rejection.
    if (!Object.hasOwn(files, name)) session.unsupported(`the case has no file "${name}"`);
    staged[key] = join(folder, name);
  }
  return session.call(op, staged);
}
