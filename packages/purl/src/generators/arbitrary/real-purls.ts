import type { Random } from 'fast-check';
import { type Purl, withQualifier, withText } from '../model/purl.js';
import { type QualifierValues, realQualifiers, realTexts, STANDARD_VALUES } from '../model/real/index.js';
import { factsOf, minimalPurl, samplesOf } from '../model/type-facts.js';
import { inTurn } from './in-turn.js';
import { oneIn } from './random.js';

const COMPONENTS = ['namespace', 'name', 'version', 'subpath'] as const;

const valuesInTurn = (values: QualifierValues) =>
  [...values].map(([key, list]) => [key, inTurn(list)] as const);

/** How many full PURLs it takes to use each of the type's real-looking texts. */
export function realCount(type: string): number {
  const lists = [
    ...COMPONENTS.map((component) => realTexts(type, component)),
    ...realQualifiers(type).values(),
  ];
  return Math.max(...lists.map(({ length }) => length));
}

/**
 * Makes valid PURLs that look like the type's real ones, and uses its texts in turn. Each optional part is there
 * one time in `odds`.
 */
export function realPurls(type: string): (random: Random, odds: number) => Purl {
  const smallest = minimalPurl(type);
  const texts = COMPONENTS.map((component) => {
    const real = realTexts(type, component);
    return [component, inTurn(real.length > 0 ? real : samplesOf(type, component))] as const;
  });
  const own = valuesInTurn(realQualifiers(type));
  const standard = inTurn(valuesInTurn(STANDARD_VALUES));
  return (random, odds) => {
    let purl = smallest;
    for (const [component, next] of texts) {
      if (samplesOf(type, component).length > 0 && (smallest[component] || oneIn(random, odds)))
        purl = withText(purl, component, next(random));
    }
    for (const [key, next] of own) if (oneIn(random, odds)) purl = withQualifier(purl, key, next(random));
    if (factsOf(type).avoid?.qualifiers || !oneIn(random, odds)) return purl;
    const [key, next] = standard(random);
    if (key in purl.qualifiers || (key === 'vers' && purl.version)) return purl;
    return withQualifier(purl, key, next(random));
  };
}
