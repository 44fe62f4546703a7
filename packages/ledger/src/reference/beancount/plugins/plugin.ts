import type { LedgerError, Located } from '../../problem.js';
import type { Entry, MetaValue } from '../entries.js';
import type { Options } from '../options.js';

/** What a plugin is given besides the entries. */
export interface Run {
  options: Options;
  /** The second string of the `plugin` line, or an empty one. */
  config: string;
  errors: LedgerError[];
  /** Adds an error that names the plugin. */
  report(place: Located, message: string): void;
}

/** Returns new entries, in any order, and leaves the old ones as they were. */
export type Transform = (entries: Entry[], run: Run) => Entry[];

export type Check = (entries: readonly Entry[], run: Run) => void;

/** Thrown where Beancount's plugin raises an exception: the ledger gets one error, and the plugin has no effect. */
export class PluginFailure {
  constructor(readonly message: string) {}
}

/** Thrown for a configuration that Python may understand and this reader does not. */
export class UnreadableConfig {
  constructor(readonly message: string) {}
}

/** Whether Python takes a metadata value as true. */
export function isTruthy(value: MetaValue | undefined): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if ('number' in value) return value.number.sign !== 0;
  return !('sign' in value) || value.sign !== 0;
}

export function rootOf(account: string): string {
  return account.slice(0, account.indexOf(':'));
}
