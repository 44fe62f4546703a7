// The causes of a suite's failures. Its cases are not shrunk, so the evidence is which of them pass.
import { type Cause, harmOf, worstAndSmallest } from '../model/cause.js';
import type { Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import type { Clue } from './cluster.js';
import { Evidence } from './evidence.js';
import { groupedBy, joinByCause } from './join.js';
import { signsOf } from './likeness.js';
import { markMainKinds } from './main-kinds.js';
import { Passes, scopeOf } from './passes.js';
import { titleOf } from './title.js';

export type TraitsOf = (result: Result) => readonly string[];

/** Joining takes time by the square of the number of groups, so more than this are first grouped more coarsely. */
const MAX_GROUPS = 400;
/** Of more passes than this, an even sample is taken. */
const MAX_PASSES = 4000;
/** Starts the features that are not traits. */
const LABEL = '#';
/** Unlike the words of an id, a UUID says nothing of the case, yet would set it apart from every pass. */
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;

function featuresOf(result: Result, traitsOf: TraitsOf): string[] {
  const { tags, specRef = [], groups = [] } = result;
  const id = result.id.replace(UUID, '');
  const labels = [tags, specRef, groups, id.slice(0, id.lastIndexOf('/') + 1), id.split(/[/-]/)].flat();
  return [...new Set([...traitsOf(result), ...labels.filter(Boolean).map((label) => LABEL + label)])];
}

function passesFor(failures: readonly Result[], results: readonly Result[], traitsOf: TraitsOf): Passes {
  const scopes = new Set(failures.map(scopeOf));
  const passed = results.filter((result) => result.status === 'pass' && scopes.has(scopeOf(result)));
  const step = Math.ceil(passed.length / MAX_PASSES) || 1;
  const sample = passed.filter((_, index) => index % step === 0);
  return new Passes(
    sample.map((result) => ({ result, features: featuresOf(result, traitsOf) })),
    step,
  );
}

/** The finest grouping that is not too large to join. */
function firstGroupsOf<C extends Clue>(clues: readonly C[]): C[][] {
  if (clues.length <= MAX_GROUPS) return clues.map((clue) => [clue]);
  const keys: ((clue: Clue) => unknown[])[] = [
    ({ signs, result }) => [signs, result.op, result.specRef, result.tags],
    ({ signs, result }) => [{ ...signs, edit: '' }, result.op, result.specRef],
    ({ signs }) => [{ ...signs, edit: '' }],
  ];
  for (const key of keys) {
    const groups = groupedBy(clues, (clue) => JSON.stringify(key(clue)));
    if (groups.length <= MAX_GROUPS) return groups;
  }
  return groupedBy(clues, ({ signs, result }) => `${signs.harm} ${result.op}`);
}

export function suiteCausesOf(results: readonly Result[], traitsOf: TraitsOf = () => []): Cause[] {
  const failures = results.filter(({ status }) => isFailure(status, true));
  if (failures.length === 0) return [];
  const evidence = new Evidence(passesFor(failures, results, traitsOf), 'whole');
  const clues = failures.map((result, index) => ({
    result,
    index,
    features: featuresOf(result, traitsOf),
    signs: signsOf(result),
    count: 1,
  }));
  markMainKinds(clues, results);
  return joinByCause(firstGroupsOf(clues), evidence).map(({ clues, count, trigger }) => {
    const members = clues.toSorted((a, b) => a.index - b.index);
    const example = worstAndSmallest(members)[0]?.result as Result;
    const harm = harmOf(example);
    const isNamedByTraits = count > 1 && !trigger.features.some((feature) => feature.startsWith(LABEL));
    const title = titleOf(example, isNamedByTraits ? trigger.features : []);
    const cases = members.map(({ result }) => result.id);
    return { id: `${harm}: ${example.id}`, title, harm, count, cases, example };
  });
}
