import { build } from '../reference/build.js';
import { PurlError, type PurlRule } from '../reference/error.js';
import type { PackageUrl } from '../reference/package-url.js';
import { parse } from '../reference/parse.js';
import { REGISTERED_TYPES } from '../reference/registered-types.js';
import { brokenSpellingRules, SPELLING_RULES } from './spelling.js';

export interface Diagnosis {
  status: 'invalid' | 'not-canonical';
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

function tryParse(text: string): PackageUrl | PurlError {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof PurlError) return error;
    throw error;
  }
}

function correctionOf(text: string): string | null {
  const parsed = tryParse(text);
  if (!(parsed instanceof PurlError)) return build(parsed);
  const repaired = REPAIRS[parsed.rule]?.(text, parsed) ?? text;
  return repaired === text ? null : correctionOf(repaired);
}

/** What is wrong with a PURL, or nothing if it is valid and canonical. */
export function diagnose(text: string): Diagnosis | undefined {
  const parsed = tryParse(text);
  if (parsed instanceof PurlError) {
    const { rule, message } = parsed;
    return { status: 'invalid', broken: [{ rule, message }], corrected: correctionOf(text) };
  }
  const corrected = build(parsed);
  if (corrected === text) return undefined;
  const broken = brokenSpellingRules(text, parsed).map((rule) => ({ rule, message: SPELLING_RULES[rule] }));
  return { status: 'not-canonical', broken, corrected };
}
