import { InputError } from '@conformkit/core';
import type { Call } from '#schemas/call';
import type { ExerciseConventions } from '#schemas/conventions';
import type { Conversion } from '#schemas/conversion';
import type { Profile } from '#schemas/profile';
import type { Refusal } from '#schemas/refusal';
import type { TemplateSet } from '#schemas/template';
import { entryOf } from '../../domain/profiles/load.js';
import { type Origin, readSteps, type Step } from '../steps/steps.js';
import type { TrackSettings } from './settings.js';

type Path = (string | number)[];

/** The tables whose keys are known only once the tests have been written, and what an unused key means. */
const UNUSED = {
  names: 'the tests use no such name',
  calls: 'the tests call nothing of this name',
  types: 'the tests use no such type',
  operations: 'no case has this operation',
};

/** How one exercise is written: its track's settings, over its profile, over the defaults of the template set. */
export class Conventions {
  readonly own: ExerciseConventions;
  readonly #code: NonNullable<Profile['code']>;
  readonly #asked = {
    names: new Set<string>(),
    calls: new Set<string>(),
    types: new Set<string>(),
    operations: new Set<string>(),
  };
  readonly #steps = new Map<string, Step[]>();

  constructor(
    readonly slug: string,
    readonly profile: Profile,
    readonly settings: TrackSettings,
    readonly set: TemplateSet,
  ) {
    this.own = entryOf(settings.content.exercises, slug) ?? {};
    this.#code = profile.code ?? {};
  }

  origin(isOwn: boolean, path: Path): Origin {
    const { slug, settings } = this;
    if (isOwn)
      return { isOwn, error: (problem) => settings.document.error(['exercises', slug, ...path], problem) };
    return {
      isOwn,
      error: (problem) => new InputError(`the profile of ${slug}: code.${path.join('.')}: ${problem}`),
    };
  }

  read(written: string | readonly string[], isOwn: boolean, path: Path): Step[] {
    const key = [isOwn, ...path].join('/');
    const originOf = (index: number): Origin =>
      this.origin(isOwn, Array.isArray(written) ? [...path, index] : path);
    const steps = this.#steps.get(key) ?? readSteps(written, originOf);
    this.#steps.set(key, steps);
    return steps;
  }

  steps(table: 'tests' | 'operations', key: string): Step[] | undefined {
    if (table === 'operations') this.#asked.operations.add(key);
    const own = entryOf(this.own[table], key);
    const written = own ?? entryOf(this.#code[table], key);
    return written === undefined ? undefined : this.read(written, own !== undefined, [table, key]);
  }

  /** The steps for one case. Where a track has its own test for a property, the profile's `cases` still apply. */
  caseSteps(uuid: string | undefined): Step[] | undefined {
    const own = entryOf(this.own.cases, uuid)?.steps;
    const written = own ?? entryOf(this.#code.cases, uuid)?.steps;
    return written === undefined
      ? undefined
      : this.read(written, own !== undefined, ['cases', String(uuid), 'steps']);
  }

  /** The track's own spelling of a name. */
  rename(name: string): string | undefined {
    this.#asked.names.add(name);
    return entryOf(this.own.names, name);
  }

  /** The profile's name for a record that would be named after a key. */
  recordName(name: string): string {
    return entryOf(this.#code.names, name) ?? name;
  }

  /** What the track says of a call, under any of its names. */
  ownCall(names: readonly string[]): Call {
    for (const name of names) this.#asked.calls.add(name);
    const tables = [this.settings.content.calls, this.own.calls];
    return Object.assign({}, ...tables.flatMap((table) => names.map((name) => entryOf(table, name))));
  }

  profileCall(name: string): Call {
    return entryOf(this.#code.calls, name) ?? {};
  }

  type(names: readonly string[]): NonNullable<ExerciseConventions['types']>[string] {
    for (const name of names) this.#asked.types.add(name);
    return Object.assign({}, ...names.map((name) => entryOf(this.own.types, name)));
  }

  get conversions(): Record<string, Conversion> {
    return { ...this.set.conversions, ...this.settings.content.conversions, ...this.own.conversions };
  }

  get options(): Record<string, unknown> {
    return { ...this.set.options, ...this.settings.content.options, ...this.own.options };
  }

  get refusal(): Refusal {
    return { ...this.set.refusal, ...this.settings.content.refusal, ...this.own.refusal };
  }

  /** Call it once the tests have been written. */
  checkAllUsed(): void {
    for (const table of Object.keys(UNUSED) as (keyof typeof UNUSED)[])
      this.settings.checkKeys(['exercises', this.slug, table], this.#asked[table], UNUSED[table]);
  }
}
