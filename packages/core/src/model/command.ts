/** A command that only one kit has. */
export interface KitCommand {
  /** The name and the arguments: `decode <schema> <file>`, `encode [uris...]`. */
  usage: string;
  summary: string;
  /** What each option does, by its flags: `--pbits <n>`. Every command also has `--out <file>`. */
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
  /** Tells the user something on standard error. */
  notice(message: string): void;
}

export interface CommandOutcome {
  /** For standard output or `--out`. Control characters in text are escaped on the way. */
  output: string | Uint8Array;
  /** Whether what was examined is at fault, which makes the exit code 1. */
  faulty?: boolean;
}
