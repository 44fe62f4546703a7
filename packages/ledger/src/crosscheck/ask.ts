import type { Answer, Sample, Session } from '@conformkit/core';
import { ask as askForCase } from '../judging/ask.js';

function hasOwnPlugins({ files = {} }: Sample): boolean {
  const has = (pattern: RegExp): boolean => Object.values(files).some((text) => pattern.test(text));
  return has(/^option\s+"insert_pythonpath"\s+"(true|1|yes)"/im) && has(/^plugin\s+"(?!beancount\.)/m);
}

/** Loads the ledger, and then runs the query if there is one. */
export function ask(sample: Sample, session: Session): Promise<Answer> {
  if (hasOwnPlugins(sample)) session.unsupported('plugins in the folder of a ledger are not copied');
  const { op, input, files } = sample;
  const expected = { validate: 'success' };
  return askForCase(
    { id: '', description: '', level: 'required', tags: [], op, input, files, expected },
    session,
  );
}
