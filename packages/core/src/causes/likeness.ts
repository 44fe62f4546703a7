// How a failure looks, apart from what is particular to its input.
import { stringifyJson } from '../json/stringify.js';
import { harmOf } from '../model/cause.js';
import type { Result } from '../model/report.js';
import { withoutDetails } from './failure-kind.js';
import { mayBeSameCrash, reportedExceptionOf } from './same-crash.js';

const WORD = /[\p{L}\p{N}_]+/gu;
/** This counts the three words that say that a valid input was rejected. */
const SENTENCE_WORDS = 7;

/** A failure is compared with many others, and its files may be large. */
const givenWords = new WeakMap<Result, ReadonlySet<string>>();

function wordsGivenIn(result: Result): ReadonlySet<string> {
  let words = givenWords.get(result);
  if (!words) {
    const texts = [stringifyJson(result.input), ...Object.values(result.files ?? {})];
    words = new Set(texts.join(' ').toLowerCase().match(WORD));
    givenWords.set(result, words);
  }
  return words;
}

/** Leaves out the words that the cases' inputs and files hold, and all punctuation. */
function withoutWordsOf(text: string, ...results: Result[]): string {
  const given = results.map(wordsGivenIn);
  const words = text.toLowerCase().match(WORD) ?? [];
  return words.filter((word) => word.length > 1 && !given.some((known) => known.has(word))).join(' ');
}

/** Whether a result's kind holds an implementation's own words, and not only the kit's. */
function quotesImplementation({ status, rejection, rejects, sides }: Result): boolean {
  return status === 'error' || rejection !== undefined || (sides !== undefined && rejects !== undefined);
}

/** Whether two cases went wrong in the same way. Messages may differ in words that come from the inputs. */
export function failAlike(a: Result, b: Result): boolean {
  if (a.status !== b.status || a.fault !== b.fault || !mayBeSameCrash(a, b)) return false;
  if (a.kind === b.kind) return true;
  if (!quotesImplementation(a) || !quotesImplementation(b)) return false;
  if (harmOf(a) !== harmOf(b) || a.sides?.actual !== b.sides?.actual) return false;
  return withoutWordsOf(a.kind ?? '', a, b) === withoutWordsOf(b.kind ?? '', a, b);
}

/** Whether two messages start with the same words, apart from the inputs' words and those with digits. */
export function readAlike(a: Result, b: Result): boolean {
  const wordsOf = ({ message = '' }: Result): string =>
    withoutWordsOf(message.split('\n', 1)[0] ?? '', a, b)
      .split(' ')
      .filter((word) => !/\d/.test(word))
      .join(' ');
  return wordsOf(a) === wordsOf(b);
}

function sortOf(character: string): string {
  if (/[a-z\d]/.test(character)) return '';
  if (/[A-Z]/.test(character)) return 'A';
  return character > '\x7f' ? 'é' : character;
}

/**
 * The sorts of character that an answer lacks and has too many of, such as `+ → %A`, apart from the most ordinary.
 * An answer with just the right characters is `reordered`.
 */
function editOf(result: Result): string | undefined {
  const { expected, actual } = result.compared ?? result;
  if (expected === undefined || actual === undefined) return undefined;
  const surplus = new Map<string, number>();
  for (const character of stringifyJson(actual)) surplus.set(character, (surplus.get(character) ?? 0) + 1);
  for (const character of stringifyJson(expected)) surplus.set(character, (surplus.get(character) ?? 0) - 1);
  if ([...surplus.values()].every((count) => count === 0)) return 'reordered';
  const [lost, gained] = [-1, 1].map((sign) => {
    const sorts = [...surplus].flatMap(([character, count]) => (count * sign > 0 ? sortOf(character) : []));
    return [...new Set(sorts)].sort().join('');
  });
  return lost || gained ? `${lost} → ${gained}` : undefined;
}

/** The signs that a failure may share with others of its cause. */
export interface Signs {
  harm: string;
  /** The kit's word for the mistake. */
  kind?: string;
  /** The same, where it is common in an operation that mostly fails. */
  mainKind?: string;
  /** The implementation's own message. */
  wording?: string;
  /** The same, where it is long enough to belong to one check. */
  sentence?: string;
  /** The words of a refusal, without the kit's. */
  reason?: string;
  edit?: string;
  exception?: string;
}

function wordingOf(text: string, result: Result): Pick<Signs, 'wording' | 'sentence'> {
  const wording = withoutWordsOf(text, result);
  return { wording, sentence: wording.split(' ').length >= SENTENCE_WORDS ? wording : undefined };
}

export function signsOf(result: Result): Signs {
  const { kind = '', message = '', input, manner, rejection } = result;
  // One bug may break both a requirement and a recommendation.
  const harm = harmOf(result.status === 'warn' ? { ...result, status: 'fail' } : result);
  if (quotesImplementation(result)) {
    const reason = rejection && withoutWordsOf(withoutDetails(rejection, input), result);
    return { harm, ...wordingOf(kind, result), reason, exception: reportedExceptionOf(result) };
  }
  if (result.rejects) return { harm };
  // Where a refusal is part of an output, its reason follows the summary.
  const reason = manner === 'rejected' ? message.split('\n')[1] : undefined;
  if (reason) return { harm, ...wordingOf(`${kind}: ${withoutDetails(reason, input)}`, result) };
  return { harm, kind, edit: editOf(result) };
}
