import type { JsonDocument } from '../json/document.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Validator } from '../json/violation.js';
import type { Case } from './case.js';
import type { Exec, KitCommand, KitOption } from './command.js';
import type { Crosscheck } from './crosscheck.js';
import type { Generator } from './generator.js';
import type { Export, LintRules } from './maintenance.js';
import type { RulesOf } from './rule.js';

/** All that is particular to one domain. */
export interface Kit<
  Operations extends Readonly<Record<string, Operation>> = Readonly<Record<string, Operation>>,
> {
  /** The word that picks the kit on the command line. */
  name: string;
  /** One line for `--help`. */
  summary: string;
  /** The root folder of the kit's package. Its `package.json` gives the version, its `errata.json` the errata. */
  root: URL;
  /** The name of the package that holds the kit's own suite. */
  suitePackage: string;
  operations: Operations;
  /** Finds an operation where `operations` gives only the pattern of their names. */
  operation?(op: string): Operation | undefined;
  /** Loads the reference implementation. */
  reference(): Promise<Reference>;
  /** Loads the readers for upstream's test files. */
  formats?(): Promise<readonly Format[]>;
  official?: OfficialSuite;
  /** Loads the generators, and fast-check with them. */
  generators?(): Promise<readonly Generator[]>;
  /** Loads what `crosscheck` needs to read, compare, mutate and reduce the kit's inputs. */
  crosscheck?(): Promise<Crosscheck>;
  /** Loads what links a case to the clauses that decide it. Only cases that did not pass are put to it. */
  rules?(): Promise<RulesOf>;
  commands?: readonly KitCommand[];
  /** How many cases a search generates if the user does not say. Default: 2000. */
  defaultRuns?: number;
  /** Options that the kit adds to the shared commands. */
  options?: readonly KitOption[];
  /** Gives the parts of the kit that those options change. Each given option has its values, under its name in camelCase. */
  configure?(options: Readonly<Record<string, string[] | undefined>>): Promise<Partial<Kit>>;
  /** Narrows the loaded cases, before the filters do. */
  select?<C extends Case>(cases: readonly C[]): C[];
  /** The parts of the suite that the user named through the kit's options. Each must have a judged case. */
  named?: readonly NamedPart[];
  /**
   * Says why a case is outside what an implementation claims in its reply to `describe`, or nothing if it is
   * inside. Such a case is `unsupported` without being asked, and `--fail-unsupported` leaves it alone.
   */
  unclaimed?(description: JsonObject, testCase: Case): string | undefined;
  /**
   * Whether a case is meant for another sort of implementation than the one described. A run leaves such cases out,
   * without a result, unless it has no others.
   */
  leavesOut?(description: JsonObject, testCase: Case): boolean;
  /** What an implementation is told in advance, if its reply to `describe` has `"prepare": true`. */
  preparation?: Preparation;
  /** Lets `--exec` test a program that works on files. */
  exec?: Exec;
  /** Loads the kit's own rules for `lint`. */
  lint?(): Promise<LintRules>;
  /** Puts cases into the upstream format. */
  export?(cases: readonly Case[]): Promise<Export>;
}

/** Files that are costly to take in, such as those that an implementation compiles. */
export interface Preparation {
  /** The key in the input of `prepare` that lists their paths. */
  key: string;
  /** The name of such a file among a case's `files`, if it has one. */
  fileOf(testCase: Case): string | undefined;
}

export interface NamedPart {
  /** What it is, and its name, such as `exercise leap`. */
  name: string;
  includes(testCase: Pick<Case, 'id' | 'op' | 'tags'>): boolean;
}

export function operationOf(kit: Kit, op: string): Operation | undefined {
  if (kit.operation) return kit.operation(op);
  return Object.hasOwn(kit.operations, op) ? kit.operations[op] : undefined;
}

/** Whether a result is of an optional operation, and outside what the implementation claims. */
export function isOptedOut(kit: Kit, { op, unclaimed }: { op: string; unclaimed?: true }): boolean {
  return unclaimed === true && operationOf(kit, op)?.optional === true;
}

export interface Operation {
  /** What goes in and what comes out, in one line. */
  summary: string;
  /** The shape of a case's `input`, checked when a suite is read. */
  input?: Validator;
  /** The shape of a case's `expected`, checked when a suite is read. */
  expected?: Validator;
  /** The shape of an output. One that lacks it is wrong, and never reaches `compare`. */
  output?: Validator;
  /**
   * Says how an output is wrong, or that it lacks something to check, or nothing if it is right. By default it
   * must equal `expected` as JSON.
   */
  compare?(actual: Json, testCase: Case): Difference | { unsupported: string } | undefined;
  /** Whether no output satisfies both of two cases with one input. By default, one's `expected` is put to `compare`. */
  contradicts?(a: Case, b: Case): boolean;
  /** Set where few implementations have it. A baseline then need not list its cases that are `unclaimed`. */
  optional?: boolean;
  /** Set where the order of an input's keys has a meaning, so that `diff` sees a change to it. */
  orderedInput?: boolean;
  /** Gets the answer to a case that takes more than `call(op, input)`: several calls, or files on disk. */
  ask?(testCase: Case, session: Session): Promise<Answer>;
}

/** How an output is wrong. */
export interface Difference {
  /** The kind of mistake, without the details of this case. Failures of one kind are shown together. */
  kind: string;
  /** The details. Default: the kind. */
  message?: string;
  /** Set where only a recommendation is broken, which makes the result a warning. */
  minor?: boolean;
  /** Set where a refusal is part of an output: a valid input was rejected, or an invalid one accepted. */
  manner?: 'rejected' | 'accepted';
  /** The two sides as they were compared, where that reads better in a diff than the raw values. */
  compared?: { expected: Json; actual: Json };
}

/** An implementation's answer: an output, or a rejection with its message. */
export type Answer = { output: Json } | { error: string };

/** The implementation under test, as a kit sees it. */
export interface Session {
  /** The implementation's reply to `describe`. */
  readonly description: JsonObject;
  /** A crash, a hang or `unsupported` never comes back as an answer: it ends the case by throwing. */
  call(op: string, input: Json): Promise<Answer>;
  /** Writes files into a temporary folder, which lasts until the next files are staged, and gives its path. */
  stage(files: Readonly<Record<string, string>>): string;
  /** Ends the case as `unsupported`. */
  unsupported(reason: string): never;
}

export interface Reference {
  /** What it adds to its name and version in the reply to `describe`. */
  description?: JsonObject;
  /** Inputs have passed their operation's `input` check. An error whose `unsupported` is true says just that. */
  operations: Readonly<Record<string, (input: never) => unknown>>;
  /** Tells a deliberate rejection from a crash. */
  isRejection(error: unknown): boolean;
}

/** A reader for an upstream test format. */
export interface Format {
  /** What such a file looks like, for the message about a file that no format recognises. */
  summary: string;
  /** Whether the file is meant to be in this format, even if it has mistakes. */
  recognises(document: JsonDocument): boolean;
  /** Throws `InputError` for a mistake in the file. */
  read(document: JsonDocument, notice: (message: string) => void): Case[];
  /** Set where the format has no ids. The `id` that `read` gives is then a prefix for a hash of the content. */
  idsFromContent?: boolean;
  /** Where ids are unique only within a part of upstream, names a case's part. It starts an id that two parts share. */
  partOf?(testCase: Case): string;
  /** The version that a case's files state. It is the suite's version, unless a package or a commit gives one. */
  versionOf?(testCase: Case): string | undefined;
}

/** Where `--suite official` comes from. */
export interface OfficialSuite {
  /** A git URL. Its last part names the folder under `$CONFORMKIT_UPSTREAM`. */
  repository: string;
  commit: string;
  /** The folder in the repository that holds the tests. */
  folder: string;
  /** The suite's content hash at that commit, so that a changed copy is never reported as the pinned one. */
  sha256: string;
}
