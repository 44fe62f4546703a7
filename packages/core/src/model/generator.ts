import type { Arbitrary } from 'fast-check';
import type { Case } from './case.js';

/** A source of extra cases. It yields only what the spec decides, so a sound implementation passes them all. */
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
}

export interface GeneratedCase
  extends Pick<
    Case,
    'description' | 'op' | 'input' | 'expected' | 'rejects' | 'mayReject' | 'files' | 'specRef'
  > {
  tags?: string[];
  /**
   * What in this case could trip an implementation, such as `percent-sign` or `nested-group`. They are how
   * `fuzz` tells bugs apart: the traits that are left after shrinking name the cause. List a special trait
   * together with its general one (`astral`, `non-ascii`), and leave out what does not shrink away.
   * Default: the operation.
   */
  traits?: string[];
}
