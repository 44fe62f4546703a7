import { CLAUSES } from './clauses.js';

/** The part of a Package URL that is at fault; `purl` stands for the argument as a whole. */
export type PurlComponent =
  'purl' | 'scheme' | 'type' | 'namespace' | 'name' | 'version' | 'qualifiers' | 'subpath';

/** The rule that an input broke. These names are stable; messages are not. */
export type PurlRule =
  | 'argument-type'
  | 'scheme-required'
  | 'type-required'
  | 'type-characters'
  | 'namespace-required'
  | 'namespace-prohibited'
  | 'namespace-segment-count'
  | 'name-required'
  | 'name-format'
  | 'version-format'
  | 'qualifier-key-characters'
  | 'qualifier-key-duplicate'
  | 'qualifier-required'
  | 'qualifier-value-format'
  | 'slash-in-segment'
  | 'percent-encoding'
  | 'utf8-encoding'
  | 'lone-surrogate';

/** The input to `parse` or `build` is not a valid Package URL. */
export class PurlError extends Error {
  override readonly name = 'PurlError';
  readonly component: PurlComponent;
  readonly rule: PurlRule;

  constructor(component: PurlComponent, rule: PurlRule, message: string) {
    super(message);
    this.component = component;
    this.rule = rule;
  }
}

const SOURCES: Record<PurlComponent, string> = { purl: '5', ...CLAUSES };

const MAX_QUOTED_LENGTH = 100;

/** The error for a broken rule. `source` names where the rule is defined, by default the component's own clause. */
export function violation(
  component: PurlComponent,
  rule: PurlRule,
  problem: string,
  source = `ECMA-427 ${SOURCES[component]}`,
): PurlError {
  return new PurlError(component, rule, `Invalid ${component}: ${problem} (${source}).`);
}

/** The error for a JavaScript value of the wrong kind. */
export function wrongArgument(component: PurlComponent, expected: string, value: unknown): PurlError {
  const message = `Invalid ${component}: expected ${expected}, got ${describe(value)}.`;
  return new PurlError(component, 'argument-type', message);
}

/** Text as a message shows it: quoted, cut short, and with invisible characters spelled out. */
export function quote(text: string): string {
  const quoted = JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH)).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`,
  );
  return text.length > MAX_QUOTED_LENGTH ? `${quoted}...` : quoted;
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return `the ${typeof value} ${value}`;
  return `a value of type ${Object.prototype.toString.call(value).slice('[object '.length, -1)}`;
}
