import type { Random } from 'fast-check';
import { pick } from '../arbitrary/random.js';
import { mutatedInput } from '../cases/case-of.js';
import type { CasePlan } from '../cases/plan.js';
import { type Op, type Purl, withText } from '../model/purl.js';
import { samplesOf } from '../model/type-facts.js';
import { validityOf } from '../model/validity.js';
import type { Mutation } from '../mutations/mutation.js';

/** The PURL with text that the mutation is made for. */
function prepared(random: Random, purl: Purl, { at, onText }: Mutation): Purl {
  if (at === 'scheme' || at === 'type') return purl;
  if (at === 'qualifiers' && onText === '') return { ...purl, qualifiers: {} };
  const samples = samplesOf(purl.type, at);
  return withText(purl, at, onText ?? (samples.length > 0 ? pick(random, samples) : ''));
}

/** Adds a mutation, changing the PURL's text only if it has to. Nothing if the mutation does not fit the type. */
export function withMutation(random: Random, plan: CasePlan, mutation: Mutation): CasePlan | undefined {
  const mutations = [...plan.mutations, mutation];
  return [plan.purl, prepared(random, plan.purl, mutation)]
    .map((purl) => ({ ...plan, purl, mutations }))
    .find((changed) => validityOf(changed.op, changed.purl) !== 'undecided' && mutatedInput(changed));
}

/** A case about one mutation, on the text that it is made for. */
export function mutated(random: Random, op: Op, purl: Purl, mutation: Mutation): CasePlan | undefined {
  const fitting = mutation.onText ? prepared(random, purl, mutation) : purl;
  return withMutation(random, { op, purl: fitting, mutations: [] }, mutation);
}

/** The mutations that fit an operation, in groups that share their most general trait. */
export function kindsOf(mutations: readonly Mutation[], op: Op): Mutation[][] {
  const fitting = mutations.filter(({ ops }) => ops?.includes(op) ?? true);
  const kinds = new Set(fitting.map(({ traits }) => traits[0]));
  return [...kinds].map((kind) => fitting.filter(({ traits }) => traits[0] === kind));
}
