import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type CommandCall, didYouMean, InputError } from '@conformkit/core';
import { TemplateFolder } from './render.js';
import { TrackSettings } from './settings/settings.js';

const TEMPLATES = fileURLToPath(new URL('../templates/', import.meta.url));
const OLD = 'version-1';

/** A folder that has exercises but no settings keeps the templates of 1.0.0. */
function builtInFolder(lang: string, languages: readonly string[], hasSettings: boolean): string {
  if (!languages.includes(lang))
    throw new InputError(
      `--lang takes ${languages.join(', ')}; for another language, give --template DIR.${didYouMean(lang, languages)}`,
    );
  const old = join(TEMPLATES, OLD, lang);
  return !hasSettings && existsSync(old) ? old : join(TEMPLATES, lang);
}

/** The template set that the options ask for, and the settings, unless the set is of version 1. */
export function chosenTemplates(
  { options }: CommandCall,
  out: string,
): { templates: TemplateFolder; settings?: TrackSettings } {
  const { lang, template } = options;
  const languages = readdirSync(TEMPLATES)
    .filter((name) => name !== OLD)
    .sort();
  if ((lang === undefined) === (template === undefined))
    throw new InputError(`give either --lang (${languages.join(', ')}) or --template DIR`);
  const found = TrackSettings.of(out, options.settings === undefined ? undefined : String(options.settings));
  const templates = new TemplateFolder(
    template === undefined ? builtInFolder(String(lang), languages, found !== undefined) : String(template),
  );
  if (templates.set.choices) found?.checkOptions(templates.set.choices);
  if (templates.set.templateVersion > 1) return { templates, settings: found ?? TrackSettings.first(out) };
  if (found && found.unwritten === undefined)
    throw found.document.error(
      [],
      'a template set of version 1 cannot follow settings. Use a set of version 2, or remove this file',
    );
  return { templates };
}
