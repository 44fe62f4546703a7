import { join } from 'node:path';
import {
  type CommandCall,
  type CommandOutcome,
  InputError,
  refuseToOverwrite,
  writeAtomically,
} from '@conformkit/core';
import { ExerciseFolder } from '../codegen/exercise-folder.js';
import { renderTrack } from '../codegen/render-track.js';

const FOREIGN = 'was not written by codegen, or has been edited since';
const FINDINGS = {
  missing: 'is missing',
  stale: 'is out of date',
  foreign: `is out of date, and ${FOREIGN}`,
};

export async function codegen(call: CommandCall): Promise<CommandOutcome> {
  const { out, check, force } = call.options;
  if (typeof out !== 'string')
    throw new InputError('--out DIR is required: the folder to write the exercises to');
  // Everything is rendered before anything is written, so that a mistake leaves the folder as it was.
  const { rendered, notes, settings } = await renderTrack(call, out);
  const slugs = [...rendered.keys()];
  const folders = [...rendered].map(([slug, files]) => new ExerciseFolder(join(out, slug), files));
  const byPath = new Map(folders.flatMap(({ files }) => files).map((item) => [item.file, item]));
  const outdated = [...byPath.values()].flatMap(({ state, ...item }) => {
    // A solution is the user's file, so --check does not report a missing one.
    if (state === 'current' || (check && item.role === 'kept')) return [];
    return { ...item, state };
  });
  const exercises = `${slugs.length} ${slugs.length === 1 ? 'exercise' : 'exercises'}`;
  if (check) {
    const lines = outdated.map(({ file, state }) => `${file} ${FINDINGS[state]}\n`);
    return {
      output: `${[...notes, ...lines].join('')}${exercises}: ${outdated.length > 0 ? 'run again without --check' : 'up to date'}\n`,
      faulty: outdated.length > 0,
    };
  }
  const foreign = outdated.filter(({ state }) => state === 'foreign').map(({ file }) => file);
  if (!force)
    refuseToOverwrite(foreign, FOREIGN, '--force overwrites such files, and --exercise picks the exercises');
  if (settings?.unwritten !== undefined) {
    writeAtomically(settings.document.file, settings.unwritten);
    notes.push(`${settings.document.file} is new: commit it, and put the track's own conventions in it\n`);
  }
  for (const { file, text } of outdated) writeAtomically(file, text);
  for (const folder of folders) folder.record();
  return {
    output: `${notes.join('')}${exercises} in ${out}: wrote ${outdated.length} ${outdated.length === 1 ? 'file' : 'files'}\n`,
  };
}
