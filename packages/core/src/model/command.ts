import type { Json } from '../json/value.js';
import type { Case } from './case.js';

/** A command that only one kit has. */
export interface KitCommand {
  /** The name and the arguments: `decode <schema> <file>`, `encode [uris...]`. */
  usage: string;
  summary: string;
  /** What each option does, by its flags: `--pbits <n>`. Without an `--out` of its own, it gets one for its output. */
  options?: Readonly<Record<string, string>>;
  /** What each example does, by its words after the kit's name. */
  examples: Readonly<Record<string, string>>;
  /** Throws `InputError` where it cannot run. */
  run(call: CommandCall): Promise<CommandOutcome>;
}

/** The options that were given, by their names in camelCase. */
export type OptionValues = Readonly<Record<string, string | true | undefined>>;

export interface CommandCall {
  args: string[];
  options: OptionValues;
  /** Every value of an option that may be repeated. */
  all(option: string): string[];
  /** The cases of some suites, named as `--suite` takes them. */
  loadCases(sources: readonly string[]): Promise<Case[]>;
  /** Tells the user something on standard error. */
  notice(message: string): void;
}

export interface CommandOutcome {
  /**
   * For standard output or `--out`. Control characters in text are escaped on the way. Pieces of text are asked for
   * only as fast as they can be written, and `faulty` and `incomplete` are read after the last one.
   */
  output: string | Uint8Array | Iterable<string>;
  /** Whether to stop asking for pieces when the reader of the output has gone, as `head` does. */
  endsWithReader?: boolean;
  /** Whether what was examined is at fault, which makes the exit code 1. */
  faulty?: boolean;
  /** Whether a part of the input could not be read, which makes the exit code 2. */
  incomplete?: boolean;
}

/** An option that a kit adds to shared commands. One that takes a value may be repeated. */
export interface KitOption {
  /** Such as `--schema <file>`. */
  flags: string;
  summary: string;
  /** The names of the commands that get it. */
  commands: readonly string[];
  /** Set where `list` takes it although it leaves no case out, so that a run with it still counts as whole. */
  selectsNothing?: boolean;
}

/** How a kit puts a case to a program that works on files. */
export interface Exec {
  /** What it can run, to complete "--exec runs only …". */
  summary: string;
  /** The names that the user's command must hold in braces. */
  placeholders: readonly string[];
  /** Gives the output, or nothing for a case that such a program cannot take. */
  answer(op: string, input: Json, program: Program): Promise<Json | undefined>;
}

/** The user's program. A failure of it ends the case as an `error`, by throwing. */
export interface Program {
  /** An empty folder that lasts for this case. */
  folder: string;
  /** Runs it, with each placeholder replaced by its value. */
  run(values: Readonly<Record<string, string>>): Promise<void>;
  /** `what` completes "the program …". */
  fail(what: string): never;
}
