import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type CommandCall,
  type CommandOutcome,
  didYouMean,
  InputError,
  readText,
  writeAtomically,
} from '@conformkit/core';
import { TemplateFolder } from '../codegen/render.js';
import { ofExercises, slugOf } from '../selection.js';

const TEMPLATES = fileURLToPath(new URL('../templates/', import.meta.url));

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
  const { out, check } = call.options;
  if (typeof out !== 'string') throw new InputError('--out DIR is needed, the folder for the exercises');
  const templates = new TemplateFolder(templateFolder(call));
  const sources = call.all('suite');
  const cases = ofExercises(
    await call.loadCases(sources.length > 0 ? sources : ['official']),
    call.all('exercise'),
  );
  const slugs = [...new Set(cases.map(slugOf))];
  // All is rendered before anything is written, so that a mistake leaves the folder as it was.
  const rendered = slugs.flatMap((slug) =>
    templates.render(
      out,
      slug,
      cases.filter((testCase) => slugOf(testCase) === slug),
    ),
  );
  const due = [...new Map(rendered.map((item) => [item.file, item])).values()].filter(
    ({ file, text, keep }) =>
      existsSync(file) ? !keep && readText(file).replaceAll('\r\n', '\n') !== text : !(keep && check),
  );
  const exercises = `${slugs.length} ${slugs.length === 1 ? 'exercise' : 'exercises'}`;
  if (check) {
    const lines = due.map(({ file }) => `${file} is ${existsSync(file) ? 'out of date' : 'missing'}\n`);
    return {
      output: `${lines.join('')}${exercises}: ${due.length > 0 ? 'run again without --check' : 'up to date'}\n`,
      faulty: due.length > 0,
    };
  }
  for (const { file, text } of due) writeAtomically(file, text);
  return { output: `${exercises} in ${out}: wrote ${due.length} ${due.length === 1 ? 'file' : 'files'}\n` };
}
