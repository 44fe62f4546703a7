import { inspect, types } from 'node:util';
import type { JsonObject } from '../json/value.js';
import { isRaisedByEngine } from './engine-errors.js';
import { type Exports, exported, misspellingOf } from './module-exports.js';
import { framesOf } from './stack.js';

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

function textOf(error: unknown): string {
  if (isError(error)) return String(error.message);
  return typeof error === 'string' ? error : inspect(error);
}

/** An error with the innermost place in the program's own files. */
function withPlace(error: unknown): string {
  if (!isError(error)) return textOf(error);
  const frame = framesOf(error).find(({ place }) => place && !place.file.startsWith('node:'));
  return `${error.name}: ${error.message}${frame ? `\n    at ${frame.text}` : ''}`;
}

/** The reply for what a module's function threw: a rejection, a crash or `unsupported`. */
export async function replyToThrown(exports: Exports, error: unknown): Promise<JsonObject> {
  if (Object(error).unsupported === true) return { unsupported: textOf(error) };
  const isRejection = exported(exports, 'isRejection');
  if (isRejection === undefined) {
    if (!isRaisedByEngine(error)) return { error: textOf(error) };
    const advice =
      'JavaScript itself raised this error. If it is meant as a rejection, export isRejection(error)';
    return { crash: `${withPlace(error)}\n${advice}${misspellingOf(exports, 'isRejection') || '.'}` };
  }
  if (typeof isRejection !== 'function') return { crash: 'its export "isRejection" is not a function' };
  try {
    if (await isRejection(error)) return { error: textOf(error) };
    return { crash: `${withPlace(error)}\nisRejection says that this error is not a rejection.` };
  } catch (failure) {
    return { crash: `isRejection threw ${withPlace(failure)}\nIt was given ${withPlace(error)}` };
  }
}
