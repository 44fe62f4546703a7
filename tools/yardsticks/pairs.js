// Counts the pairs of a spec's features that occur together in generated cases.
// Usage: pairs.js [--count 2000] [--seed 1] [--holes] [--shared] [LIST]...
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { draws, generatorsOf } from '@conformkit/core/internal/fuzzing';

/** @import { GeneratedCase } from '../../packages/core/src/model/generator.js' */

/**
 * The features of one spec, or of one exercise. Each file in features/ exports an array of these as `lists`.
 * @typedef {object} FeatureList
 * @property {string} kit
 * @property {string} [part] Its name, if the file has several lists.
 * @property {string[]} [generators] The generators that share the cases. Default: all of the kit's.
 * @property {string[]} features
 * @property {(generated: GeneratedCase) => Iterable<string>} [featuresOf] Default: the case's traits.
 * @property {(a: string, b: string) => boolean} [excludes] Whether no case can have both. It is asked both ways round.
 */

const { values, positionals } = parseArgs({
  options: {
    count: { type: 'string', default: '2000' },
    seed: { type: 'string', default: '1' },
    // The cases that a driver gets if it asks for `prepare`.
    shared: { type: 'boolean' },
    holes: { type: 'boolean' },
  },
  allowPositionals: true,
});

/**
 * @param {string[]} features
 * @returns {[string, string][]}
 */
const pairsOf = (features) =>
  features.flatMap((a, index) =>
    features.slice(index + 1).map((b) => /** @type {[string, string]} */ ([a, b])),
  );

/** @param {FeatureList} list */
async function measure({ kit: name, generators, features, featuresOf, excludes }) {
  const { kit } = await import(`../../packages/${name}/dist/kit.js`);
  const seen = new Set();
  const reached = new Set();
  let count = 0;
  const drawn = draws(await generatorsOf(kit, generators), Number(values.seed), new Set(), values.shared);
  for (const { value, traits } of drawn) {
    const own = new Set(featuresOf?.(value.value) ?? traits);
    const present = features.filter((feature) => own.has(feature));
    for (const feature of present) seen.add(feature);
    for (const pair of pairsOf(present)) reached.add(pair.join(' + '));
    if (++count === Number(values.count)) break;
  }
  const possible = pairsOf(features)
    .filter(([a, b]) => reached.has(`${a} + ${b}`) || !(excludes?.(a, b) || excludes?.(b, a)))
    .map((pair) => pair.join(' + '));
  return {
    missing: features.filter((feature) => !seen.has(feature)),
    holes: possible.filter((pair) => !reached.has(pair)),
    possible: possible.length,
  };
}

const known = readdirSync(join(import.meta.dirname, 'features')).map((file) => basename(file, '.js'));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no list "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of positionals.length > 0 ? positionals : known) {
  /** @type {{ lists: FeatureList[] }} */
  const { lists } = await import(`./features/${name}.js`);
  const total = { features: 0, missing: 0, possible: 0, holes: 0 };
  for (const list of lists) {
    const { missing, holes, possible } = await measure(list);
    total.features += list.features.length;
    total.missing += missing.length;
    total.possible += possible;
    total.holes += holes.length;
    for (const hole of values.holes ? [...missing, ...holes] : [])
      console.log(`  ${list.part ?? name}: no case has ${hole}`);
  }
  const reached = total.possible - total.holes;
  const share = ((100 * reached) / total.possible).toFixed(1);
  console.log(
    `${name}: ${total.features - total.missing} of ${total.features} features, ${reached} of ${total.possible} pairs (${share}%)`,
  );
}
