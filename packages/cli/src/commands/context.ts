import type { Kit } from '@conformkit/core';

/** What every command of a kit is given. */
export interface Context {
  kit: Kit;
  /** The words that the user typed to reach the kit, such as `conformkit purl`. */
  invocation: readonly string[];
  /** The values of the kit's own options, where the command has any. */
  kitOptions?: Record<string, string[]>;
}
