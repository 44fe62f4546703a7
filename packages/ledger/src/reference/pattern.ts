import { createContext, Script } from 'node:vm';
import { limitOf, pastLimit } from './limits.js';

/** A repeated group or many repeats can make a search take longer than anyone would wait. */
const MAY_BE_SLOW = /\)[*+{]|(?:[*+?|{][^*+?|{]*){12}|(?:[*+{][^*+{]*){4}/;

let timer: { script: Script; context: { work?: () => unknown } } | undefined;

/** Only a script can be stopped in the middle of a match. */
function inTime<T>(work: () => T): T {
  timer ??= { script: new Script('work()'), context: createContext({}) };
  timer.context.work = work;
  try {
    return timer.script.runInContext(timer.context, { timeout: 1000 * limitOf('patternSeconds') });
  } catch (error) {
    throw Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? pastLimit('patternSeconds') : error;
  }
}

class TimedPattern extends RegExp {
  /** Timing a match costs far more than most matches, and the same names come up again and again. */
  readonly #quick = new Set<string>();

  override exec(text: string): RegExpExecArray | null {
    const key = `${this.lastIndex} ${text}`;
    if (this.#quick.has(key)) return super.exec(text);
    const match = inTime(() => super.exec(text));
    this.#quick.add(key);
    return match;
  }
}

/** A regular expression from a ledger or a query. Its matches throw `PastLimit` rather than hang. */
export function userPattern(source: string, flags: string): RegExp {
  return MAY_BE_SLOW.test(source) ? new TimedPattern(source, flags) : new RegExp(source, flags);
}
