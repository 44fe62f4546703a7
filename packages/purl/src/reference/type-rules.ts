import { type PurlComponent, type PurlError, type PurlRule, quote, violation } from './error.js';
import { normalisePath } from './general-rules.js';
import type { PackageUrl } from './package-url.js';
import type { TypeRules, ValueRules } from './registered-types.js';

const FORMAT_RULES = {
  name: 'name-format',
  version: 'version-format',
  qualifiers: 'qualifier-value-format',
} as const;

/** Normalises and checks, in place, components that already follow the general rules. */
export function applyTypeRules(purl: PackageUrl, rules: TypeRules): void {
  if (rules.name?.isPath) moveSegmentsIntoName(purl);
  if (rules.namespace) applyNamespaceRules(purl, rules.namespace);
  if (rules.name) purl.name = applyValueRules(purl, 'name', purl.name, rules.name);
  if (rules.version && purl.version !== null) {
    purl.version = applyValueRules(purl, 'version', purl.version, rules.version);
  }
  if (rules.qualifiers) applyQualifierRules(purl, rules.qualifiers);
  if (rules.subpath && purl.subpath !== null) purl.subpath = rules.subpath.normalise(purl.subpath);
}

function moveSegmentsIntoName(purl: PackageUrl): void {
  if (purl.namespace === null) return;
  const path = normalisePath('name', `${purl.namespace}/${purl.name}`);
  const slash = path.indexOf('/');
  purl.namespace = path.slice(0, slash);
  purl.name = path.slice(slash + 1);
}

function applyNamespaceRules(purl: PackageUrl, rules: NonNullable<TypeRules['namespace']>): void {
  const { type, namespace, name } = purl;
  if (namespace === null) {
    if (rules.requirement !== 'required') return;
    const problem = `${quote(name)} has none; this type needs one, as in "pkg:${type}/namespace/name"`;
    throw typeViolation(purl, 'namespace', 'namespace-required', problem);
  }
  if (rules.requirement === 'prohibited') {
    const problem = `${quote(namespace)} is not allowed; this type has none, as in "pkg:${type}/name"`;
    throw typeViolation(purl, 'namespace', 'namespace-prohibited', problem);
  }
  if (rules.segments && !rules.segments.accepts(namespace)) {
    const problem = `${quote(namespace)} must ${rules.segments.must}`;
    throw typeViolation(purl, 'namespace', 'namespace-segment-count', problem);
  }
  if (rules.normalise) purl.namespace = rules.normalise(namespace);
}

function applyQualifierRules(purl: PackageUrl, rules: NonNullable<TypeRules['qualifiers']>): void {
  const qualifiers = purl.qualifiers ?? {};
  for (const qualifier of rules) {
    const { key } = qualifier;
    const value = qualifiers[key];
    if (value !== undefined) {
      qualifiers[key] = applyValueRules(purl, 'qualifiers', value, qualifier);
    } else if (qualifier.required) {
      const problem = `the key "${key}" is missing or empty; this type needs it, as in "?${key}=value"`;
      throw typeViolation(purl, 'qualifiers', 'qualifier-required', problem);
    }
  }
}

function applyValueRules(
  purl: PackageUrl,
  component: keyof typeof FORMAT_RULES,
  value: string,
  { normalise, format, key }: ValueRules & { readonly key?: string },
): string {
  const normalised = normalise ? normalise(value, purl.qualifiers) : value;
  if (!format || format.accepts(normalised)) return normalised;
  const subject = key === undefined ? quote(value) : `the ${key} ${quote(value)}`;
  throw typeViolation(purl, component, FORMAT_RULES[component], `${subject} must ${format.must}`);
}

function typeViolation(
  purl: PackageUrl,
  component: PurlComponent,
  rule: PurlRule,
  problem: string,
): PurlError {
  return violation(component, rule, problem, `${purl.type} type definition`);
}
