import type { Data, Field, Group, Message } from '../../reference/model.js';
import type { Place } from './finding.js';
import type { Pair } from './pairing.js';
import type { Source } from './source.js';

export type Part = Field | Group | Data;

export const isOnWire = (part: Part): boolean => !('type' in part) || part.type.size > 0;

/** The sinceVersion of a part that both versions have must stay as it is. */
export function compareSinceVersions(
  { older, newer }: Pair<Part>,
  sources: Pair<Source>,
  place: Place,
): void {
  const from = Math.max(older.sinceVersion, sources.older.statedSinceVersion(older) ?? 0);
  const to = Math.max(newer.sinceVersion, sources.newer.statedSinceVersion(newer) ?? 0);
  if (from === to && older.sinceVersion === newer.sinceVersion) return;
  let problem = `its sinceVersion changed from ${from} to ${to}`;
  if (from === to)
    problem = `its sinceVersion ${from} is above the old schema's version, which already has it`;
  // A part cannot be older than the message or group around it, so lower numbers all mean the same.
  const matters = isOnWire(newer) && Math.max(from, to) > sources.older.sinceVersionAround(older);
  if (matters) place.breaks('since-version', problem);
  else place.warns('since-version', problem);
}

/** What is wrong with the sinceVersion of a new message or part, if anything. */
export function sinceVersionProblem(
  added: Part | Message,
  { older, newer }: Pair<Source>,
): string | undefined {
  const versions = { older: older.model.version, newer: newer.model.version };
  const problem = additionProblem(added.sinceVersion, newer.statedSinceVersion(added), versions);
  return problem && `it ${problem}`;
}

/** The same for any new element, as the rest of a sentence. `stated` is what its own attribute says. */
export function additionProblem(
  sinceVersion: number,
  stated: number | undefined,
  { older: from, newer: to }: Pair<number>,
): string | undefined {
  // Then the version is at fault, and no sinceVersion would be right.
  if (to <= from) return undefined;
  if (stated !== undefined && stated > to)
    return `has sinceVersion ${stated}, above the schema's version ${to}`;
  if (sinceVersion > from) return undefined;
  const wanted = to === from + 1 ? to : `${from + 1} to ${to}`;
  return `is new, but has ${stated === undefined ? 'no sinceVersion' : `sinceVersion ${stated}`}; expected ${wanted}`;
}
