// The features of Package URLs: types with flaws, types with spellings and content, and the text in each component.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../conformkit.js';

/** @import { GeneratedCase } from '../../../packages/core/src/model/generator.js' */
/** @import { FeatureList } from '../pairs.js' */

const TYPES = readdirSync(join(ROOT, 'suites/purl/cases')).flatMap((file) => {
  const type = /^type-(.+)\.json$/.exec(file)?.[1];
  return type ? [`type:${type}`] : [];
});
const OPS = ['parse', 'build', 'roundtrip'];
const COMPONENTS = ['namespace', 'name', 'version', 'qualifiers', 'subpath'];

const STRING_FLAWS = ['scheme', 'encoded-slash', 'malformed-escape', 'not-utf-8'];
const FLAWS = [...STRING_FLAWS, 'name-required', 'key-characters', 'duplicate-key'];
const STRING_SPELLINGS = [
  'uppercase-scheme',
  'slashes-after-scheme',
  'slash-after-name',
  'lowercase-hex',
  'needless-escape',
  'unescaped',
];
const SPELLINGS = [
  ...STRING_SPELLINGS,
  'uppercase-type',
  'empty-segment',
  'dot-segment',
  'empty-component',
  'empty-value',
  'uppercase-key',
  'unsorted',
];
const CONTENT = [
  'has-version',
  'has-qualifiers',
  'has-subpath',
  'several-qualifiers',
  'uppercase',
  'escaped',
];

/** @type {Record<string, RegExp>} */
const TEXTS = {
  ...Object.fromEntries([...':/@?=&#%+ .~_-'].map((one) => [`"${one}"`, new RegExp(`[${one}]`)])),
  'escape as data': /%[\da-f]{2}/i,
  capital: /[A-Z]/,
  control: /\p{Cc}/u,
  'two bytes': /[\u0080-\u07ff]/,
  'three bytes': /[\u0800-\uffff]/u,
  'four bytes': /[\u{10000}-\u{10ffff}]/u,
  'over 255': /^.{256}/s,
  'over 4096': /^.{4097}/s,
  'over 65535': /^.{65536}/s,
};

/**
 * The decoded components of a valid case of `parse` or `build`.
 * @param {GeneratedCase} generated
 * @returns {Record<string, unknown>}
 */
function componentsOf({ op, input, expected, rejects }) {
  if (rejects || op === 'roundtrip') return {};
  return /** @type {Record<string, unknown>} */ (op === 'build' ? input : expected);
}

/** @param {GeneratedCase} generated */
function featuresOf(generated) {
  const { op, tags = [], traits = [], rejects } = generated;
  const present = Object.keys(componentsOf(generated)).map((component) => `has-${component}`);
  const own = traits.filter((trait) => FLAWS.includes(trait) === Boolean(rejects));
  return [op, ...tags.filter((tag) => tag.startsWith('type:')), ...own, ...present];
}

/** @type {(groups: string[][]) => (a: string, b: string) => boolean} */
const oneOfEach = (groups) => (a, b) => groups.some((group) => group.includes(a) && group.includes(b));
const areAlternatives = oneOfEach([TYPES, OPS, FLAWS]);

/** @type {(a: string, b: string) => boolean} */
const excludes = (a, b) =>
  areAlternatives(a, b) || (a === 'build' && [...STRING_FLAWS, ...STRING_SPELLINGS].includes(b));

/**
 * @param {string} component
 * @returns {FeatureList}
 */
const textsIn = (component) => ({
  kit: 'purl',
  part: `text in the ${component}`,
  features: ['parse', 'build', ...Object.keys(TEXTS)],
  featuresOf(generated) {
    const held = componentsOf(generated)[component] ?? [];
    const texts = typeof held === 'string' ? [held] : Object.values(held);
    const found = Object.entries(TEXTS).filter(([, pattern]) => texts.some((text) => pattern.test(text)));
    return [generated.op, ...found.map(([feature]) => feature)];
  },
  excludes,
});

/** @type {FeatureList[]} */
export const lists = [
  { kit: 'purl', part: 'flaws', features: [...TYPES, ...OPS, ...FLAWS], featuresOf, excludes },
  { kit: 'purl', part: 'valid PURLs', features: [...TYPES, ...SPELLINGS, ...CONTENT], featuresOf, excludes },
  { kit: 'purl', part: 'spellings', features: [...OPS, ...SPELLINGS], featuresOf, excludes },
  ...COMPONENTS.map(textsIn),
];
