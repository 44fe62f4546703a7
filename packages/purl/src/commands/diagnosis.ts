import { build, buildWith } from '../reference/build.js';
import { PurlError, type PurlRule } from '../reference/error.js';
import type { PackageUrl } from '../reference/package-url.js';
import { parseWith } from '../reference/parse.js';
import { REGISTERED_TYPES } from '../reference/registered-types.js';
import { REQUIRED_RULES } from './required-rules.js';
import { brokenSpellingRules, SPELLING_RULES } from './spelling.js';

export interface Diagnosis {
  /** `advice` is for a valid, canonical PURL that does not follow a recommendation of its type. */
  status: 'invalid' | 'not-canonical' | 'advice';
  broken: { rule: string; message: string }[];
  /** Valid and canonical. `null` where it would take a guess. */
  corrected: string | null;
}

function withScheme(text: string): string {
  if (text !== text.trim()) return text.trim();
  const [type = ''] = text.split('/', 1);
  return REGISTERED_TYPES.has(type.toLowerCase()) ? `pkg:${text}` : text;
}

/** Mends only the path and the subpath: in a version or a qualifier, an encoded slash is right. */
function withPlainSlashes(text: string, { component }: PurlError): string {
  const start = component === 'subpath' ? text.lastIndexOf('#') : 0;
  const [path = ''] = text.split(/(?<!\/)@|[?#]/, 1);
  const end = component === 'subpath' ? text.length : path.lastIndexOf('/');
  return text.slice(0, start) + text.slice(start, end).replace(/%2F/gi, '/') + text.slice(end);
}

function withoutRepeatedPairs(text: string): string {
  return text.replace(/(?<=\?)[^?#]*/, (query) => [...new Set(query.split('&'))].join('&'));
}

/** The mistakes that have only one likely meaning. */
const REPAIRS: Partial<Record<PurlRule, (text: string, error: PurlError) => string>> = {
  'scheme-required': withScheme,
  'percent-encoding': (text) => text.replace(/%(?![0-9A-F]{2})/gi, '%25'),
  'slash-in-segment': withPlainSlashes,
  'qualifier-key-duplicate': withoutRepeatedPairs,
};

function tryParse(text: string, types: typeof REGISTERED_TYPES): PackageUrl | PurlError {
  try {
    return parseWith(types, text);
  } catch (error) {
    if (error instanceof PurlError) return error;
    throw error;
  }
}

function correctionOf(text: string): string | null {
  const parsed = tryParse(text, REQUIRED_RULES);
  if (!(parsed instanceof PurlError)) return buildWith(REQUIRED_RULES, parsed);
  const repaired = REPAIRS[parsed.rule]?.(text, parsed) ?? text;
  return repaired === text ? null : correctionOf(repaired);
}

/** What the type's definition recommends for a canonical PURL, if the PURL does not follow it. */
function recommendationFor(text: string): string | undefined {
  const parsed = tryParse(text, REGISTERED_TYPES);
  if (parsed instanceof PurlError) return parsed.message.replace(/^Invalid (\w+)/, 'Recommended for the $1');
  const recommended = build(parsed);
  return recommended === text ? undefined : `The ${parsed.type} type definition recommends ${recommended}`;
}

/** What is wrong with a PURL, or nothing if it is valid and canonical. */
export function diagnose(text: string): Diagnosis | undefined {
  const parsed = tryParse(text, REQUIRED_RULES);
  if (parsed instanceof PurlError) {
    const { rule, message } = parsed;
    return { status: 'invalid', broken: [{ rule, message }], corrected: correctionOf(text) };
  }
  const canonical = buildWith(REQUIRED_RULES, parsed);
  const rules = canonical === text ? [] : brokenSpellingRules(text, parsed);
  const broken: Diagnosis['broken'] = rules.map((rule) => ({ rule, message: SPELLING_RULES[rule] }));
  if (broken.length > 0) return { status: 'not-canonical', broken, corrected: canonical };
  const message = recommendationFor(text);
  if (message === undefined) return undefined;
  return { status: 'advice', broken: [{ rule: 'type-recommendation', message }], corrected: null };
}
