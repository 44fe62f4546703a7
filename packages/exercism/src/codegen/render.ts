import { extname, join, parse, relative } from 'node:path';
import { type Case, InputError, JsonDocument, readText, withoutSuperseded } from '@conformkit/core';
import { Liquid, LiquidError, type Template } from 'liquidjs';
import type { TemplateSet } from '#schemas/template';
import { profileOf } from '../domain/profiles/load.js';
import { uuidOf } from '../domain/profiles/uuid.js';
import { TestsToml } from '../formats/tests-toml.js';
import type { TrackConfig } from '../formats/track-config.js';
import { aligned } from './align.js';
import { Language } from './language.js';
import { identifiersIn, styled } from './names.js';
import { Conventions } from './settings/conventions.js';
import { checkAgainstCases } from './settings/mistakes.js';
import type { TrackSettings } from './settings/settings.js';
import { viewOf as version1ViewOf } from './version-1/view.js';
import { type View, viewOf } from './view/exercise.js';
import { slugNames } from './view/titles.js';

export interface Rendered {
  file: string;
  text: string;
  /** A `kept` file is the user's once it exists, as a solution is. A `merged` text includes what the user wrote. */
  role: 'generated' | 'fixture' | 'kept' | 'merged';
}

/** Where the exercises go, and what the track wants of them. */
export interface Track {
  out: string;
  config: TrackConfig;
  /** A template set of version 1 has none. */
  settings?: TrackSettings;
  /** Whether the official cases are all there, so that a setting which no case uses is a mistake. */
  isComplete: boolean;
}

/** A folder with a template.json and the Liquid templates that it lists. */
export class TemplateFolder {
  readonly #language: Language;
  readonly #liquid: Liquid;
  readonly #files: {
    source: string;
    path: Template[];
    body: Template[];
    keep: boolean;
    kind?: 'test' | 'solution';
  }[];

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
    this.#liquid.registerFilter('pascal', (text) => styled(String(text), 'pascal'));
    this.#liquid.registerFilter('identifiers', (code) => identifiersIn(String(code)));
    this.#files = files.map(({ template, path, kind, keep = false }) => {
      const source = join(folder, template);
      // A line that holds only tags leaves nothing behind. Its line break moves into the tag, so line numbers stay true.
      const text = readText(source)
        .replaceAll('\r\n', '\n')
        .replace(/^[ \t]*((?:\{%(?:(?!%\}).)*%\})+)\n/gm, (_, tags: string) => `${tags.slice(0, -2)}\n%}`);
      return this.#locatingErrors(source, () => ({
        source,
        keep,
        kind,
        path: this.#liquid.parse(path),
        body: this.#liquid.parse(text),
      }));
    });
  }

  get set(): TemplateSet {
    return this.#language.set;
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

  #view(
    { settings, isComplete }: Track,
    slug: string,
    all: readonly Case[],
    included: ReadonlySet<Case>,
  ): View {
    const current = new Set(withoutSuperseded(all));
    const cases = all.filter((testCase) => current.has(testCase) || included.has(testCase));
    if (!settings) return version1ViewOf(slug, cases, included, this.#language);
    const uuids = new Set(all.flatMap((testCase) => uuidOf(testCase) ?? []));
    if (isComplete)
      settings.checkKeys(['exercises', slug, 'cases'], uuids, 'there is no case with this uuid');
    const conventions = new Conventions(slug, profileOf(slug), settings, this.set);
    const view = viewOf({ cases, included, isComplete }, conventions, this.#language);
    if (isComplete) checkAgainstCases(all, conventions);
    return view;
  }

  /** Where each template's file goes. The track's config.json names tests and solutions, unless `module` does. */
  #paths({ out, config }: Track, slug: string, view: View): string[] {
    return this.#files.map(({ source, path, kind }) => {
      const own = this.#locatingErrors(source, () => String(this.#liquid.renderSync(path, view)));
      const named =
        kind && view.exercise.module === undefined && config.fileName(kind, extname(own), slugNames(slug));
      const file = named ? join(out, slug, named) : join(out, own);
      if (relative(out, file).startsWith('..'))
        throw new InputError(`its path ${file} is outside ${out}`, { file: source });
      return file;
    });
  }

  /** Every file of one exercise, or none if it would have no test. `cases` are all of its cases, superseded ones too. */
  render(track: Track, slug: string, cases: readonly Case[]): Rendered[] {
    const { out } = track;
    const toml = new TestsToml(join(out, slug));
    const included = new Set(withoutSuperseded(cases.filter((testCase) => toml.includes(testCase))));
    const view = this.#view(track, slug, cases, included);
    if (view.tests.every(({ skip }) => skip !== undefined)) return [];
    const paths = this.#paths(track, slug, view);
    const solution = paths[this.#files.findIndex(({ kind }) => kind === 'solution')];
    view.exercise.solutionName = solution && parse(solution).name;
    const rendered = this.#files.map(
      ({ source, body, keep }, index): Rendered => ({
        file: paths[index] as string,
        role: keep ? 'kept' : 'generated',
        text: this.#locatingErrors(source, () => `${this.#liquid.renderSync(body, view).trimEnd()}\n`),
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
