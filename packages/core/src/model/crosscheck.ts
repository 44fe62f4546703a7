import type { InputError } from '../errors.js';
import type { Json } from '../json/value.js';
import type { Case } from './case.js';
import type { Answer, Difference, Session } from './kit.js';
import type { Result } from './report.js';

/** An input to put to two implementations. It has no right answer. */
export interface Sample extends Pick<Case, 'op' | 'input' | 'files'> {
  /** Where it comes from, such as `sbom.json:12`. It is shown, and never saved. */
  origin?: string;
  /** Set only on a case of a suite or generator, for an `ask` that needs it. */
  expected?: Json;
  /** Set only on an unchanged case of a suite, which a kit may look up by the end of its id. */
  suiteCase?: Pick<Case, 'id' | 'rejects' | 'mayReject'>;
}

/** What a kit tells `crosscheck` about its inputs. Each part has a default. */
export interface Crosscheck {
  /**
   * Reads the user's files and folders, lazily, and changes nothing. Throws `InputError` to end the run, or passes it
   * to `onBroken` to go on without a verdict. Default: it takes no files.
   */
  read?(
    paths: readonly string[],
    notice: (message: string) => void,
    onBroken: (error: InputError) => void,
  ): Iterable<Sample>;
  /** Gets all that an implementation can say about a sample. Default: as for a case. */
  ask?(sample: Sample, session: Session): Promise<Answer>;
  /**
   * Compares two outputs of the right shape by their meaning. It must be symmetric, and take no side: in a
   * `Difference`, `expected` is merely the second. Default: they must be equal as JSON.
   */
  compare?(first: Json, second: Json, sample: Sample): Comparison | undefined;
  /**
   * A rejection's message without what is particular to the sample, beyond the numbers and quotations that are always
   * left out. Reduction keeps it the same, and it keeps findings apart. Default: the message.
   */
  reason?(message: string, sample: Sample): string;
  /**
   * Says why one sound implementation may reject the input while another gives this output, if it may. The input is
   * then counted as unsupported. Default: it is a disagreement.
   */
  mayReject?(output: Json, testCase: Case): string | undefined;
  /**
   * What a saved case expects, so that exactly this output and its equals pass. It gives an `input` only where inputs
   * hold their own assertions. Default: the output.
   */
  expectation?(
    output: Json,
    sample: Sample,
  ): Partial<Pick<Case, 'input' | 'expected' | 'rejects' | 'mayReject'>>;
  /** What in a sample could trip an implementation, as in `GeneratedCase`. Default: nothing. */
  traits?(sample: Sample): string[];
  /** Finer features than the traits, such as where each occurs. `run` has no shrinking, and finds causes by them. */
  details?(sample: Sample): string[];
  /** Makes one small edit that respects the format. Gives nothing if the edit that it chose does not apply. */
  mutate?(sample: Sample, random: Random): Sample | undefined;
  /** Tries smaller and smaller samples, coarse cuts first. */
  reduce?(reduction: Reduction): Promise<void>;
  /** Set if generated inputs hold the user's files, so that `reduce` and `anonymise` replace the generator's shrinking. */
  reducesGenerated?: boolean;
  /** Tries replacing what may be private. It runs after `reduce`, even if that ran out of time. */
  anonymise?(reduction: Reduction): Promise<void>;
}

/** `notCompared` names a part that only one side reports, where the rest agrees. */
export type Comparison = Difference | { unsupported: string } | { notCompared: string };

/** Seeded random choices. */
export interface Random {
  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number;
  /** Nothing, if there are no items. */
  pick<T>(items: readonly T[]): T | undefined;
}

/** The search for a smaller sample with the same disagreement. */
export interface Reduction {
  /** The last sample that showed it. */
  readonly sample: Sample;
  /** What the two sides made of that sample. */
  readonly result: Result;
  /**
   * Puts a sample to both sides. If they disagree in the same way, it becomes `sample`. Asking again is free.
   * When time is up this throws; let the error pass.
   */
  attempt(sample: Sample): Promise<boolean>;
}
