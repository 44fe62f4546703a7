import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// How a day or more is written is left open.
const DAY = 86_400;
const QUESTIONS = ['state', 'currentLap', 'total', 'previousLaps'];
/** The description's table: for each state, the commands that it allows and the state that each leads to. */
const MOVES: Record<string, Record<string, string>> = {
  ready: { start: 'running' },
  running: { stop: 'stopped', lap: 'running' },
  stopped: { start: 'running', reset: 'ready' },
};
const timeOf = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19);

function draftOf(wishes: [string, number][], triesRefused: boolean): Draft {
  let state = 'ready';
  let total = 0;
  // The total at the end of each lap.
  let marks: number[] = [];
  const answers = (): Record<string, Json> => ({
    state,
    total: timeOf(total),
    currentLap: timeOf(total - (marks.at(-1) ?? 0)),
    previousLaps: marks.map((mark, at) => timeOf(mark - (marks[at - 1] ?? 0))),
  });
  const take = ([command, seconds]: [string, number]): JsonObject[] => {
    if (QUESTIONS.includes(command)) return [{ command, expected: answers()[command] ?? null }];
    if (command === 'advanceTime') {
      if (total + seconds >= DAY) return [];
      if (state === 'running') total += seconds;
      return [{ command, by: timeOf(seconds) }];
    }
    const next = MOVES[state]?.[command];
    if (!next)
      return triesRefused ? [{ command, expected: { error: `cannot ${command} when ${state}` } }] : [];
    state = next;
    if (command === 'lap') marks.push(total);
    if (command === 'reset') [total, marks] = [0, []];
    return [{ command }];
  };
  const commands = [
    { command: 'new' },
    ...wishes.flatMap(take),
    ...QUESTIONS.flatMap((name) => take([name, 0])),
  ];
  return { property: 'time', input: { commands }, expected: {} };
}

const seconds = fc.oneof(fc.constantFrom(1, 30, 59, 60, 3599, 3600), between(0, 200), between(0, 40_000));
const runs = (triesRefused: boolean, ...names: string[]) =>
  oneTo(50, fc.tuple(fc.constantFrom('start', 'advanceTime', 'advanceTime', 'lap', ...names), seconds)).map(
    (wishes) => draftOf(wishes, triesRefused),
  );

/** Generated cases of split-second-stopwatch. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  runs(false, 'stop'),
  runs(false, 'start', 'stop', 'reset', ...QUESTIONS),
  runs(true, 'stop', 'reset', ...QUESTIONS),
);
