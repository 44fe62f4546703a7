import { existsSync } from 'node:fs';
import { InputError, plural } from '../errors.js';
import { STANDARD_INPUT } from '../files/descriptor.js';
import type { Crosscheck } from '../model/crosscheck.js';
import type { Kit } from '../model/kit.js';
import { checkAlone, selectCases } from '../run/selection.js';
import type { Source } from '../search/campaign.js';
import type { Candidate } from '../search/candidate.js';
import { generatedSource, generationOf } from '../search/generated-source.js';
import { generatorOf } from '../search/support.js';
import { inlineInputOf } from '../suites/inline-case.js';
import { Mutator } from './mutations.js';
import type { RunCrosscheckOptions } from './options.js';
import { candidateOf } from './sample.js';

/** The inputs of the user's files, then those of the suites. */
async function givenSource(
  kit: Kit,
  rules: Crosscheck,
  options: RunCrosscheckOptions,
  onBroken: (error: InputError) => void,
): Promise<Source> {
  const { suites = [], tests, onNotice = console.warn } = options;
  const inputs = (options.inputs ?? []).map((path) => (path === '-' ? STANDARD_INPUT : path));
  if (options.runs !== undefined || options.generators)
    throw new InputError(
      '--runs and --generator are for generated inputs; leave them out, or give no files and no --suite',
    );
  if (inputs.length > 0 && !rules.read)
    throw new InputError(
      `the ${kit.name} kit reads no input files; use --suite, or give nothing for generated inputs`,
    );
  const missing = inputs.find((path) => path !== STANDARD_INPUT && !existsSync(path));
  if (missing !== undefined) throw new InputError('cannot read: no such file or folder', { file: missing });
  const cases = suites.length > 0 ? (await selectCases(kit, { suites, tests }, onNotice)).cases : [];

  function* candidates(): Iterable<Candidate> {
    if (inputs.length > 0) {
      for (const sample of rules.read?.(inputs, onNotice, onBroken) ?? [])
        yield candidateOf(rules, 'input', sample);
    }
    for (const { id, op, input, files, expected, rejects, mayReject, skip } of cases) {
      const sample = { op, input, files, expected, origin: id, suiteCase: { id, rejects, mayReject } };
      if (skip === undefined) yield candidateOf(rules, 'suite', sample);
    }
  }
  return { candidates: candidates(), afterCase: () => false, includes: () => true };
}

/** The one input of `--case`, which is neither reduced nor renamed. */
function inlineSource(kit: Kit, { traits }: Crosscheck, text: string): Source {
  const { id, op, input, files, expected, rejects, mayReject } = inlineInputOf(kit, text);
  const sample = { op, input, files, expected, suiteCase: { id, rejects, mayReject } };
  return {
    candidates: [candidateOf({ traits }, 'input', sample)],
    afterCase: () => false,
    includes: () => true,
  };
}

/** The same generated inputs, for the kit to reduce as it does the user's. */
function reducedByKit(source: Source, rules: Crosscheck): Source {
  function* candidates(): Iterable<Candidate> {
    for (const { testCase } of source.candidates) yield candidateOf(rules, generatorOf(testCase), testCase);
  }
  return { ...source, candidates: candidates() };
}

/** All candidates of a source, until it has enough, and then mutations of them. */
function withMutations(
  source: Source,
  mutator: Mutator,
  count: number,
  notice: (message: string) => void,
): Source {
  let isEnough = false;
  function* candidates(): Iterable<Candidate> {
    for (const candidate of source.candidates) {
      mutator.add(candidate);
      yield candidate;
      if (isEnough) break;
    }
    let made = 0;
    for (const mutation of mutator.mutations()) {
      yield mutation;
      if (++made === count) return;
    }
    notice(`These inputs have only ${plural(made, 'distinct mutation')}.`);
  }
  return {
    includes: source.includes,
    willPrepare: source.willPrepare,
    remaining: (campaign) => (isEnough ? count : (source.remaining?.(campaign) ?? Infinity)),
    candidates: candidates(),
    afterCase(result, campaign) {
      isEnough ||= source.afterCase(result, campaign);
      return false;
    },
  };
}

/** The inputs that the options name. Throws `InputError`. */
export async function sourceOf(
  kit: Kit,
  rules: Crosscheck,
  options: RunCrosscheckOptions,
  seed: number,
  onBroken: (error: InputError) => void,
): Promise<{ name: string; source: Source }> {
  const { inputs = [], suites = [], mutations = 0, onNotice = console.warn } = options;
  if (options.case !== undefined) {
    const given = { ...options, inputs: inputs[0] };
    checkAlone(given, ['inputs', 'suites', 'tests', 'mutations', 'runs', 'generators', 'baseline']);
    return { name: 'inputs', source: inlineSource(kit, rules, options.case) };
  }
  if (mutations > 0 && !rules.mutate) throw new InputError(`the ${kit.name} kit has no mutations`);
  if (options.tests && suites.length === 0)
    throw new InputError('--test picks cases of a suite, so it needs --suite');
  const isGiven = inputs.length + suites.length > 0;
  let source = isGiven
    ? await givenSource(kit, rules, options, onBroken)
    : generatedSource({ ...(await generationOf(kit, options, seed)), optional: [] });
  if (!isGiven && rules.reducesGenerated) source = reducedByKit(source, rules);
  return {
    name: isGiven ? 'inputs' : 'generated',
    source: mutations > 0 ? withMutations(source, new Mutator(rules, seed), mutations, onNotice) : source,
  };
}
