import { InputError, isFolder, type OptionValues } from '@conformkit/core';
import type { Setup } from './codecs.js';
import { jarsIn } from './jars.js';
import type { Language } from './language.js';
import { LANGUAGES } from './languages/index.js';
import { sourceFiles } from './source-files.js';
import { generatorCommand } from './sources/command.js';
import { ownCode } from './sources/own-code.js';
import { sbeTool } from './sources/sbe-tool.js';
import type { Source } from './sources/source.js';

const namesOf = (languages: readonly Language[]): string => languages.map(({ name }) => name).join(', ');

function languageIn(folder: string, candidates: readonly Language[]): Language {
  if (!isFolder(folder))
    throw new InputError('expected the folder that holds the generated code', { file: folder });
  const found = candidates.filter(({ extension }) => sourceFiles(folder, extension).length > 0);
  if (found.length > 1)
    throw new InputError(`it has code in ${namesOf(found)}; choose one with --language`, { file: folder });
  if (found[0]) return found[0];
  const extensions = candidates.map(({ extension }) => extension).join(', ');
  throw new InputError(`it has no generated code (${extensions})`, { file: folder });
}

function languageOf({ language, code }: OptionValues): Language {
  const named = LANGUAGES.find(({ name }) => name === String(language).toLowerCase());
  if (language !== undefined && !named)
    throw new InputError(`--language must be one of ${namesOf(LANGUAGES)}, not "${language}"`);
  if (code !== undefined) return languageIn(String(code), named ? [named] : LANGUAGES);
  if (!named) throw new InputError(`give --language, as one of ${namesOf(LANGUAGES)}`);
  return named;
}

function sourceOf(options: OptionValues, language: Language): Source {
  if (options.generator !== undefined) return generatorCommand(String(options.generator));
  if (options.sbeTool !== undefined) return sbeTool(String(options.sbeTool), language);
  if (options.schema === undefined) throw new InputError('give the schema that the code was generated from');
  return ownCode(String(options.schema), String(options.code), language.extension);
}

/** What the options of `driver` and `serve` ask for. */
export function setupOf(options: OptionValues): Setup {
  if ([options.code, options.generator, options.sbeTool].filter((given) => given !== undefined).length !== 1)
    throw new InputError(
      'give one of: a schema and the folder of its generated code, --generator, --sbe-tool',
    );
  const language = languageOf(options);
  const source = sourceOf(options, language);
  return { language, source, libraries: [...jarsIn(String(options.classpath ?? '')), ...source.libraries] };
}
