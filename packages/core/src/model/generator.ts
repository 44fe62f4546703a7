import type { Arbitrary, Random, Value } from 'fast-check';
import type { JsonObject } from '../json/value.js';
import type { Case, Level } from './case.js';

/** A source of extra cases. It requires only what the spec decides, so a sound implementation fails none. */
export interface Generator {
  /** In kebab-case. It starts the id of each case, and `--generator` picks by it. */
  name: string;
  /**
   * Shrinking a value must give a case that is just as true. Arrays and strings shrink furthest without a
   * `minLength`.
   */
  cases: Arbitrary<GeneratedCase>;
  /** Its share of the cases, a whole number. Default: 1. */
  weight?: number;
  /**
   * Set on a generator for one sort of implementation, which it tells from the reply to `describe`. Unless it is
   * named, only `fuzz` uses it, and only on such an implementation.
   */
  isFor?(description: JsonObject): boolean;
  /**
   * Draws a value of `cases` for an implementation that asks for `prepare`. Many such cases share what is announced,
   * so there is less to prepare.
   */
  shared?(random: Random, sharing: Sharing): Value<GeneratedCase>;
}

/** What the generators of one run have in common. */
export interface Sharing {
  /** How many cases they have given so far. */
  position: number;
  /** Random numbers that depend on the seed and the name. A name always gives the same object. */
  stream(name: string): Random;
}

export interface GeneratedCase
  extends Pick<
    Case,
    'description' | 'op' | 'input' | 'expected' | 'rejects' | 'mayReject' | 'files' | 'specRef'
  > {
  /**
   * `recommended` if the expected answer rests on a rule that is only recommended. A wrong answer is then a warning,
   * which fails only with `--strict`. Default: `required`.
   */
  level?: Level;
  tags?: string[];
  /**
   * What in this case could trip an implementation, such as `percent-sign` or `nested-group`. They are how
   * `fuzz` tells bugs apart: the traits that are left after shrinking name the cause. List a special trait
   * together with its general one (`astral`, `non-ascii`), and leave out what does not shrink away.
   * Default: the operation.
   */
  traits?: string[];
}
