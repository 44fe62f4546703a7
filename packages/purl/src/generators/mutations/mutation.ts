import type { InputParts } from '../model/input.js';
import type { Op, Purl, TextComponent } from '../model/purl.js';

/** One change to a canonical input: another spelling of the same PURL, or a mistake. */
export interface Mutation {
  readonly description: string;
  /** A mutation can shrink to another whose traits are a subset of these. */
  readonly traits: readonly string[];
  /** What an implementation must do with the changed input. `either` allows a rejection or the right answer. */
  readonly verdict: 'accept' | 'either' | 'reject';
  /** The component that changes. */
  readonly at: TextComponent | 'scheme' | 'type';
  /** Default: all. */
  readonly ops?: readonly Op[];
  /** Default: the clause of `at`. */
  readonly specRef?: string;
  /** The PURL types that have this rule. Cases shrink to the first, so a rule missing from all is one finding. */
  readonly types?: readonly string[];
  /** The text that the component must have for the change to apply. Default: one of the type's samples. */
  readonly onText?: string;
  /** The parts of the input that change, or nothing if the mutation does not apply. */
  change(parts: InputParts, purl: Purl, op: Op): Partial<InputParts> | undefined;
}
