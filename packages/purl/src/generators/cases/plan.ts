import type { Op, Purl } from '../model/purl.js';
import type { Mutation } from '../mutations/mutation.js';

/** All that a case is made from: an operation, the PURL that is its answer, and changes to its input. */
export interface CasePlan {
  readonly op: Op;
  readonly purl: Purl;
  readonly mutations: readonly Mutation[];
}
