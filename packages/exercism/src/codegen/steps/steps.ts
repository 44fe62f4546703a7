import type { InputError } from '@conformkit/core';
import { Scanner, StepError } from './scanner.js';
import { type Name, readName, readTerm, type Term } from './terms.js';

/** Where something was written: in a track's settings (`isOwn`), or in a profile. */
export interface Origin {
  isOwn: boolean;
  error(problem: string): InputError;
}

type Action =
  | { kind: 'bind'; names: Name[]; value: Term }
  | { kind: 'do' | 'assert' | 'refuse'; value: Term }
  | { kind: 'equal'; actual: Term; expected: Term }
  | { kind: 'varies'; value: Term; atLeast: number }
  | { kind: 'perform'; list: Term; key: string }
  | { kind: 'if'; condition: Term; body: Step[] }
  | { kind: 'else'; body: Step[] }
  | { kind: 'for'; name: string; list: Term; body: Step[] }
  | { kind: 'each'; keys: string[]; list: Term; body: Step[] }
  | { kind: 'repeat'; count: Term; concurrently: boolean; body: Step[] };

export type Step = Action & { origin: Origin; usesExpected: boolean };

const ASSIGNMENT = /(?=(?:[\w\s,]|\{[^}]*\})+=(?![=>]))/;
const EXPECTED: Term = { kind: 'data', key: 'expected' };

/** Runs `work`, and gives a mistake that it finds the place of the step. */
export function at<T>(origin: Origin, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof StepError ? origin.error(error.message) : error;
  }
}

function readHeading(scanner: Scanner): Action | undefined {
  if (scanner.take(/if\s/)) return { kind: 'if', condition: readTerm(scanner), body: [] };
  if (scanner.take(/else\b/)) return { kind: 'else', body: [] };
  const [, name] = scanner.take(/for\s+(\w+)\s+in\s/) ?? [];
  if (name) return { kind: 'for', name, list: readTerm(scanner), body: [] };
  const [, keys] = scanner.take(/each\s+(\$\w+(?:\s*,\s*\$\w+)*)\s+in\s/) ?? [];
  if (keys) return { kind: 'each', keys: keys.match(/\w+/g) ?? [], list: readTerm(scanner), body: [] };
  if (!scanner.take(/repeat\s/)) return undefined;
  const count = readTerm(scanner);
  return { kind: 'repeat', count, concurrently: scanner.take(/concurrently\b/) !== undefined, body: [] };
}

function readAction(scanner: Scanner): Action {
  if (scanner.take(/assert\s/)) return { kind: 'assert', value: readTerm(scanner) };
  if (scanner.take(/refuse\s/)) return { kind: 'refuse', value: readTerm(scanner) };
  if (scanner.take(/varies\s/)) {
    const value = readTerm(scanner);
    return { kind: 'varies', value, atLeast: Number(scanner.expect(/>=\s*(\d+)/, '">=" and a number')[1]) };
  }
  if (scanner.take(/perform\s/)) {
    const list = readTerm(scanner);
    return { kind: 'perform', list, key: scanner.expect(/by\s+(\w+)/, '"by" and a key')[1] ?? '' };
  }
  if (scanner.take(ASSIGNMENT))
    return { kind: 'bind', names: scanner.list('=', () => readName(scanner)), value: readTerm(scanner) };
  const value = readTerm(scanner);
  if (value.kind !== 'operator' || value.operator !== '==') return { kind: 'do', value };
  const [actual, expected] = value.operands as [Term, Term];
  return { kind: 'equal', actual, expected };
}

function readStep(scanner: Scanner, origin: Origin): Step {
  const usesExpected = /\$expected\b/.test(scanner.rest);
  const action = readHeading(scanner) ?? readAction(scanner);
  if ('body' in action) {
    scanner.expect(/:/, '":"');
    if (scanner.rest) action.body.push(readStep(scanner, origin));
  }
  if (scanner.rest) scanner.fail('the end of the step');
  return { ...action, origin, usesExpected };
}

/** Reads a test or an operation. If it is one lone expression, that is compared with `$expected`. */
export function readSteps(written: string | readonly string[], originOf: (index: number) => Origin): Step[] {
  const top: Step[] = [];
  const open = [{ margin: -1, body: top }];
  for (const [index, line] of [written].flat().entries()) {
    const origin = originOf(index);
    const step = at(origin, () => readStep(new Scanner(line), origin));
    const margin = line.length - line.trimStart().length;
    while (margin <= (open.at(-1)?.margin ?? -1)) open.pop();
    const { body = top } = open.at(-1) ?? {};
    if (step.kind === 'else' && body.at(-1)?.kind !== 'if') throw origin.error('"else" must follow an "if"');
    body.push(step);
    if (!('body' in step) || step.body.length > 0) continue;
    if (([written].flat()[index + 1]?.search(/\S/) ?? 0) <= margin)
      throw origin.error('expected a step after ":", or more steps that start with more spaces');
    open.push({ margin, body: step.body });
  }
  const [only] = top;
  if (top.length > 1 || only?.kind !== 'do') return top;
  return [{ kind: 'equal', actual: only.value, expected: EXPECTED, origin: only.origin, usesExpected: true }];
}
