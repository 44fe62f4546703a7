export interface Order {
  /** The schema's absolute path. */
  schema: string;
  /** Its content, as `keyOf` gives it. */
  key: string;
  /** An empty folder. */
  out: string;
  /** A package name that no other schema has. */
  packageName: string;
}

/** Where generated code comes from. */
export interface Source {
  name: string;
  version?: string;
  /** The one schema that it has code for, if the code is already generated. */
  schema?: string;
  /** Jars that its code may need. */
  libraries: readonly string[];
  /** Gives the folder with a schema's code, or throws a `Refusal`. */
  codeFor(order: Order): Promise<string>;
}
