import { join, relative } from 'node:path';
import { type Case, InputError, JsonDocument, readText, withoutSuperseded } from '@conformkit/core';
import { Liquid, LiquidError, type Template } from 'liquidjs';
import { TestsToml } from '../formats/tests-toml.js';
import { aligned } from './align.js';
import { Language } from './language.js';
import { viewOf } from './view.js';

export interface Rendered {
  file: string;
  text: string;
  /** A `kept` file is the user's once it exists, as a solution is. A `merged` text includes what the user wrote. */
  role: 'generated' | 'fixture' | 'kept' | 'merged';
}

/** A folder with a template.json and the Liquid templates that it lists. */
export class TemplateFolder {
  readonly #language: Language;
  readonly #liquid: Liquid;
  readonly #files: { source: string; path: Template[]; body: Template[]; keep: boolean }[];

  constructor(folder: string) {
    const document = JsonDocument.read(join(folder, 'template.json'));
    this.#language = new Language(document);
    const { indent = '  ', files } = this.#language.set;
    this.#liquid = new Liquid({
      root: folder,
      extname: '.liquid',
      strictFilters: true,
      jsTruthy: false,
      cache: true,
    });
    const margin = (text: string, levels: number, start: RegExp): string =>
      String(text).replace(start, indent.repeat(levels));
    this.#liquid.registerFilter('indent', (text, levels) => margin(text, levels, /^(?=.)/gm));
    this.#liquid.registerFilter('hang', (text, levels) => margin(text, levels, /(?<=\n)(?=.)/g));
    this.#liquid.registerFilter('align', (text) => aligned(String(text)));
    this.#files = files.map(({ template, path, keep = false }) => {
      const source = join(folder, template);
      // A line that holds only tags leaves nothing behind. Its line break moves into the tag, so line numbers stay true.
      const text = readText(source)
        .replaceAll('\r\n', '\n')
        .replace(/^[ \t]*((?:\{%(?:(?!%\}).)*%\})+)\n/gm, (_, tags: string) => `${tags.slice(0, -2)}\n%}`);
      return this.#locatingErrors(source, () => ({
        source,
        keep,
        path: this.#liquid.parse(path),
        body: this.#liquid.parse(text),
      }));
    });
  }

  /** Turns an error from Liquid into one that names the template file and the line. */
  #locatingErrors<T>(file: string, step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof LiquidError)) throw error;
      const [line] = error.token.getPosition();
      throw new InputError(error.message.replace(/, line:\d+, col:\d+$/, ''), { file, line });
    }
  }

  /** Every file of one exercise. `cases` are all of its cases, superseded ones too. */
  render(out: string, slug: string, cases: readonly Case[]): Rendered[] {
    const toml = new TestsToml(join(out, slug));
    const included = new Set(withoutSuperseded(cases.filter((testCase) => toml.includes(testCase))));
    const current = new Set(withoutSuperseded(cases));
    const view = viewOf(
      slug,
      cases.filter((testCase) => current.has(testCase) || included.has(testCase)),
      included,
      this.#language,
    );
    const rendered = this.#files.map(({ source, path, body, keep }) =>
      this.#locatingErrors(source, (): Rendered => {
        const file = join(out, this.#liquid.renderSync(path, view));
        if (relative(out, file).startsWith('..'))
          throw new InputError(`its path ${file} is outside ${out}`, { file: source });
        return {
          file,
          role: keep ? 'kept' : 'generated',
          text: `${this.#liquid.renderSync(body, view).trimEnd()}\n`,
        };
      }),
    );
    const fixtures = Object.entries(
      Object.assign({}, ...[...included].map(({ files }) => files)) as Record<string, string>,
    );
    const beside = fixtures.filter(([name]) => !rendered.some(({ file }) => file === join(out, slug, name)));
    return [
      ...rendered,
      ...beside.map(([name, text]): Rendered => ({ file: join(out, slug, name), text, role: 'fixture' })),
      { file: toml.file, text: toml.synced(cases), role: 'merged' },
    ];
  }
}
