import {
  type Clue,
  type Cluster,
  countSigns,
  differenceOf,
  type Outline,
  overlapOf,
  type Trigger,
} from './cluster.js';
import type { Signs } from './likeness.js';
import { type Passes, scopeOf } from './passes.js';
import { type Pair, shrunkCasesAreApart, shrunkCasesAreOne, wholeCasesAreApart } from './rules.js';
import { FOR_SHRUNK_CASES, FOR_WHOLE_CASES, type Measures } from './weights.js';

/** With more features than this, a trigger would fit any two cases by chance. */
const MAX_FEATURES = 2;
/** A feature must take away this much surprise to be part of a trigger. */
const FEATURE_COST = 1.5;
/** More cases than this add nothing, so that a longer run does not split a cause. */
const MANY_CASES = 32;

/** The surprise that just these cases failed, of all that have a trigger. */
function surpriseOf(failed: number, passed: number): number {
  if (passed === 0) return 0;
  const all = failed + passed;
  return failed * Math.log(all / failed) + passed * Math.log(all / passed);
}

/** Operations such as `a/add` and `b/add` belong to different programs. */
function programOf({ clues }: Cluster): string {
  const op = clues[0]?.result.op ?? '';
  return op.slice(0, op.indexOf('/') + 1);
}

function sameWordingOf(a: Cluster, b: Cluster): number {
  return Math.max(
    (overlapOf(a, b, 'wording') + overlapOf(a, b, 'sentence')) / 2,
    overlapOf(a, b, 'exception'),
  );
}

/** Whether all of one cluster is refused, with all the features of a case that the other has refused. */
function extendsRefusal({ shared, signs, count }: Cluster, { clues }: Cluster): boolean {
  if (signs.get('harm')?.get('refused') !== count) return false;
  return clues.some(
    ({ signs: { harm }, features }) =>
      harm === 'refused' && features.length > 0 && features.every((feature) => shared.includes(feature)),
  );
}

/** Builds clusters, and weighs whether two of them have one cause. */
export class Evidence {
  constructor(
    private readonly passes: Passes,
    private readonly cases: 'whole' | 'shrunk',
  ) {}

  clusterOf<C extends Clue>(clues: C[]): Cluster<C> {
    const count = clues.reduce((sum, clue) => sum + clue.count, 0);
    const shared = (clues[0]?.features ?? []).filter((feature) =>
      clues.every(({ features }) => features.includes(feature)),
    );
    const outline = { count, shared, scopes: new Set(clues.map(({ result }) => scopeOf(result))) };
    const onlyWarns = clues.every(({ result }) => result.status === 'warn');
    return { ...outline, clues, onlyWarns, signs: countSigns(clues), trigger: this.#triggerOf(outline) };
  }

  /** Above zero where one cause explains both clusters better than two do. */
  affinity(a: Cluster, b: Cluster): number {
    if (differenceOf(a, b, 'exception') === 1) return -Infinity;
    if (programOf(a) !== programOf(b) && sameWordingOf(a, b) === 0) return -Infinity;
    const shared = a.shared.filter((feature) => b.shared.includes(feature));
    const both = { count: a.count + b.count, shared, scopes: new Set([...a.scopes, ...b.scopes]) };
    const trigger = this.#triggerOf(both);
    const pair = {
      a,
      b,
      shared,
      sharesScope: both.scopes.size < a.scopes.size + b.scopes.size,
      isNested: shared.length > 0 && shared.length === Math.min(a.shared.length, b.shared.length),
      isSupported: both.count > trigger.passed,
    };
    const isShrunk = this.cases === 'shrunk';
    const isOne = isShrunk && shrunkCasesAreOne(pair);
    if (!isOne && (isShrunk ? shrunkCasesAreApart(pair) : wholeCasesAreApart(pair))) return -Infinity;
    const measures = this.#measures(pair, both, trigger);
    const weights = isShrunk ? FOR_SHRUNK_CASES : FOR_WHOLE_CASES;
    const names = Object.keys(weights) as (keyof Measures)[];
    const weighed = names.reduce((sum, name) => sum + weights[name] * measures[name], 0);
    return isOne ? Math.max(weighed, Number.EPSILON) : weighed;
  }

  #measures(pair: Pair, { count, shared, scopes }: Outline, { surprise, passed }: Trigger): Measures {
    const { a, b, isNested, sharesScope } = pair;
    const same = (sign: keyof Signs): number => overlapOf(a, b, sign);
    const sameWording = sameWordingOf(a, b);
    // Like cases are far from independent, so the loss is taken for each case, and not for all together.
    const loss = (surprise - a.trigger.surprise - b.trigger.surprise) / Math.min(a.count, b.count);
    const rarity = Math.log((this.passes.count(this.passes.inScopes(scopes)) + 1) / (passed + 1));
    const isAlike = sharesScope || same('kind') + sameWording > 0;
    const bothAccept = [a, b].every(({ signs }) => signs.get('harm')?.has('accepted'));
    return {
      doubt: 1,
      sameHarm: same('harm'),
      sameKind: same('kind'),
      sameWording,
      sameEdit: same('edit'),
      otherWording: differenceOf(a, b, 'wording'),
      otherEdit: differenceOf(a, b, 'edit'),
      lostPrecision: Math.sign(loss) * Math.log1p(Math.abs(loss)),
      contradiction: Math.log1p(passed / count),
      rarity,
      sharedFeatures: (shared.length / Math.max(1, Math.min(a.shared.length, b.shared.length))) ** 2,
      alikeWarnings: a.onlyWarns && b.onlyWarns ? same('harm') : 0,
      anyFeature: Number(shared.length > 0),
      nested: isNested && isAlike ? same('harm') : 0,
      acceptedRarity: bothAccept ? Math.max(0, rarity - 1) : 0,
      independence: isNested || passed === 0 ? 0 : Math.log(Math.min(a.count, b.count, MANY_CASES)),
      nestedRefusal: Number(isAlike && (extendsRefusal(a, b) || extendsRefusal(b, a))),
    };
  }

  #triggerOf({ count, shared, scopes }: Outline): Trigger {
    const { passes } = this;
    let cases = passes.inScopes(scopes);
    if (this.cases === 'shrunk') {
      const passed = passes.count(shared.reduce((left, feature) => passes.narrow(left, feature), cases));
      return { features: shared, passed, surprise: surpriseOf(count, passed) };
    }
    const features: string[] = [];
    let surprise = surpriseOf(count, passes.count(cases));
    while (features.length < MAX_FEATURES) {
      let best: string | undefined;
      for (const feature of shared) {
        const narrowed =
          surpriseOf(count, passes.count(cases, feature)) + FEATURE_COST * (features.length + 1);
        if (narrowed < surprise) [best, surprise] = [feature, narrowed];
      }
      if (best === undefined) break;
      features.push(best);
      cases = passes.narrow(cases, best);
    }
    return { features, passed: passes.count(cases), surprise };
  }
}
