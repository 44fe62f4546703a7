import { join } from 'node:path';
import { type Answer, type Case, isJsonObject, type JsonObject, type Session } from '@conformkit/core';
import type { Expected } from '#schemas/expected';
import type { LedgerInput } from '#schemas/input';
import { whyNotSent } from './claims.js';
import { LOAD_KEYS, QUERY_KEYS } from './keys.js';

const QUERY_EXPECTATIONS = ['query', 'row_count', 'columns', 'rows'];

function needsLoad(expected: Expected): boolean {
  const ofQuery = expected.query === 'error' ? [...QUERY_EXPECTATIONS, 'error_contains'] : QUERY_EXPECTATIONS;
  return Object.keys(expected).some((key) => !ofQuery.includes(key));
}

function without(output: JsonObject, keys: string[]): JsonObject {
  return Object.fromEntries(Object.entries(output).filter(([key]) => !keys.includes(key)));
}

/** A ledger's errors as a rejection, for a case that expects or allows one. */
function asRejection(answer: Answer): Answer {
  if (!('output' in answer) || !isJsonObject(answer.output)) return answer;
  const { errors } = answer.output;
  if (!Array.isArray(errors)) return answer;
  const [first] = errors;
  return isJsonObject(first) && typeof first.message === 'string' ? { error: first.message } : answer;
}

/** Loads, queries or both, as the expectations need. Each operation's keys are taken only from its own output. */
export async function ask(testCase: Case, session: Session): Promise<Answer> {
  const { format, file, query } = testCase.input as unknown as LedgerInput;
  const { files = {}, expected = {} } = testCase;
  const reason = whyNotSent(session.description, testCase);
  if (reason) session.unsupported(reason);
  if (!Object.hasOwn(files, file)) session.unsupported(`the case has no file "${file}"`);
  const staged = { format, file: join(session.stage(files), file) };
  const takesRejection = testCase.rejects || testCase.mayReject;

  const loads = query === undefined || needsLoad(expected as Expected);
  const loaded = loads ? await session.call('load', staged) : { output: {} };
  if (takesRejection) {
    const answer = asRejection(loaded);
    if ('error' in answer) return answer;
  }
  const output = 'error' in loaded ? { errors: [{ message: loaded.error }] } : loaded.output;
  if (!isJsonObject(output)) return { output };
  const ledger = without(output, QUERY_KEYS);
  if (query === undefined) return { output: ledger };

  const queried = await session.call('query', { ...staged, query });
  if ('error' in queried)
    return takesRejection ? queried : { output: { ...ledger, queryError: queried.error } };
  if (!isJsonObject(queried.output)) return queried;
  return { output: { ...without(queried.output, LOAD_KEYS), ...ledger } };
}
