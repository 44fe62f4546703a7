import { join } from 'node:path';
import type { Answer, Case, Session } from '@conformkit/core';
import type { ConvertExpected } from '#schemas/convert-expected';
import { conversionOf } from '../../domain/conversion.js';
import { whyNotSent } from '../claims.js';

export async function askToConvert(testCase: Case, session: Session): Promise<Answer> {
  const reason = whyNotSent(session.description, testCase);
  if (reason) session.unsupported(reason);
  const { from, to, file, files } = conversionOf(testCase);
  if (!Object.hasOwn(files, file)) session.unsupported(`the case has no file "${file}"`);
  const answer = await session.call('convert', { from, to, file: join(session.stage(files), file) });
  // The PTA format writes a rejection as an expectation, and only an output is put to those.
  const expectsError = (testCase.expected as ConvertExpected | undefined)?.convert === 'error';
  return expectsError && 'error' in answer ? { output: { text: '', rejected: answer.error } } : answer;
}
