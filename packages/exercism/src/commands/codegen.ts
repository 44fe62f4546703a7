import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type CommandCall,
  type CommandOutcome,
  didYouMean,
  InputError,
  refuseToOverwrite,
  writeAtomically,
} from '@conformkit/core';
import { ExerciseFolder } from '../codegen/exercise-folder.js';
import { TemplateFolder } from '../codegen/render.js';
import { ofExercises, slugOf } from '../domain/selection.js';

const TEMPLATES = fileURLToPath(new URL('../templates/', import.meta.url));
const FOREIGN = 'was not written by codegen, or has been edited since';
const FINDINGS = {
  missing: 'is missing',
  stale: 'is out of date',
  foreign: `is out of date, and ${FOREIGN}`,
};

function templateFolder({ options: { lang, template } }: CommandCall): string {
  const languages = readdirSync(TEMPLATES).sort();
  if ((lang === undefined) === (template === undefined))
    throw new InputError(`give either --lang (${languages.join(', ')}) or --template DIR`);
  if (template !== undefined) return String(template);
  if (languages.includes(String(lang))) return join(TEMPLATES, String(lang));
  throw new InputError(
    `--lang takes ${languages.join(', ')}; for another language, give --template DIR.${didYouMean(String(lang), languages)}`,
  );
}

export async function codegen(call: CommandCall): Promise<CommandOutcome> {
  const { out, check, force } = call.options;
  if (typeof out !== 'string')
    throw new InputError('--out DIR is required: the folder to write the exercises to');
  const templates = new TemplateFolder(templateFolder(call));
  const sources = call.all('suite');
  const cases = ofExercises(
    await call.loadCases(sources.length > 0 ? sources : ['official']),
    call.all('exercise'),
  );
  const slugs = [...new Set(cases.map(slugOf))];
  // Everything is rendered before anything is written, so that a mistake leaves the folder as it was.
  const folders = slugs.map((slug) => {
    const own = cases.filter((testCase) => slugOf(testCase) === slug);
    return new ExerciseFolder(join(out, slug), templates.render(out, slug, own));
  });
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
      output: `${lines.join('')}${exercises}: ${outdated.length > 0 ? 'run again without --check' : 'up to date'}\n`,
      faulty: outdated.length > 0,
    };
  }
  const foreign = outdated.filter(({ state }) => state === 'foreign').map(({ file }) => file);
  if (!force)
    refuseToOverwrite(foreign, FOREIGN, '--force overwrites such files, and --exercise picks the exercises');
  for (const { file, text } of outdated) writeAtomically(file, text);
  for (const folder of folders) folder.record();
  return {
    output: `${exercises} in ${out}: wrote ${outdated.length} ${outdated.length === 1 ? 'file' : 'files'}\n`,
  };
}
