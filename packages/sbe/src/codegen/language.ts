import type { Outline } from './outline.js';

/** One schema, and the code that was generated for it. */
export interface Unit {
  /** How requests to the glue name this schema. */
  index: number;
  outline: Outline;
  /** The folder with the generated code, at any depth. It may be the user's, so nothing is written there. */
  code: string;
}

export interface BuildOptions {
  /** An empty folder that lasts as long as the driver. */
  folder: string;
  /** The same folder for every build, for what is made once. */
  shared: string;
  /** The jars and folders that the user named with `--classpath`, and sbe-tool's own. */
  libraries: readonly string[];
}

/** Why a unit is not in the program. Only a failure of the `generated` code is a finding. */
export interface BuildFailure {
  side: 'generated' | 'glue';
  /** What the compiler said. */
  text: string;
}

export interface Build {
  /** The program and its arguments. It is started only for units that have no failure. */
  command: readonly string[];
  /** By the index of the unit. */
  failures: ReadonlyMap<number, BuildFailure>;
}

/** A language that sbe-tool generates, and how to build the glue for its output. `tokens.ts` has the glue's protocol. */
export interface Language {
  /** As `--language` takes it. */
  name: string;
  /** Of its source files, with the dot. */
  extension: string;
  /** The system properties that make sbe-tool generate this language into a package of this name. */
  sbeToolProperties(packageName: string): Record<string, string>;
  /** Compiles one program for all the units. Throws `InputError` if a compiler or a library is missing. */
  build(units: readonly Unit[], options: BuildOptions): Promise<Build>;
}
