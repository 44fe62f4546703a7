import { type Case, type CommandCall, InputError, withoutSuperseded } from '@conformkit/core';
import { usingProfiles } from '../domain/profiles/load.js';
import { profileNeedOf } from '../domain/profiles/needs/index.js';
import { readProfiles } from '../domain/profiles/own-profiles.js';
import { ofExercises, slugOf } from '../domain/selection.js';

/** Leaves out an exercise whose every case needs a profile. Its stub would be wrong, and is never written again. */
function testable(cases: readonly Case[], call: CommandCall): Case[] {
  const named = call.all('exercise');
  const current = withoutSuperseded(ofExercises(cases, named));
  const ready = new Set(current.filter((testCase) => !profileNeedOf(testCase)).map(slugOf));
  const waiting = [...new Set(current.map(slugOf))].filter((slug) => !ready.has(slug));
  if (waiting.length === 0) return [...cases];
  const why = `every case of ${waiting.join(', ')} needs a profile`;
  if (named.length > 0 || ready.size === 0) throw new InputError(`nothing was written: ${why}`);
  call.notice(`left out: ${why}`);
  return cases.filter((testCase) => !waiting.includes(slugOf(testCase)));
}

/** Runs a command with the profiles of `--profiles`, on the exercises that can be tested. */
export function profiled<T>(call: CommandCall, command: (call: CommandCall) => T): T {
  return usingProfiles(readProfiles(call.all('profiles')), () =>
    command({ ...call, loadCases: async (sources) => testable(await call.loadCases(sources), call) }),
  );
}
