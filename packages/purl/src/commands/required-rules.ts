import { REGISTERED_TYPES, type TypeRules } from '../reference/registered-types.js';

type Change = (rules: TypeRules) => TypeRules;

const without =
  (component: keyof TypeRules): Change =>
  (rules) => ({ ...rules, [component]: undefined });

/**
 * Takes out what a definition only recommends: a rule that is only in a note, and the lowercasing of a version or
 * subpath that follows only from its flag. A rule that a required official case demands stays.
 */
const CHANGES: Readonly<Record<string, Change>> = {
  cocoapods: without('name'),
  cpan: without('namespace'),
  huggingface: without('namespace'),
  luarocks: () => ({}),
  oci: ({ namespace, name }) => ({ namespace, name: { normalise: name?.normalise } }),
  otp: without('subpath'),
  pypi: without('version'),
  swid: () => ({ qualifiers: [{ key: 'tag_id', required: true }] }),
  swift: () => ({ namespace: { requirement: 'required' } }),
  'vscode-extension': without('version'),
  yocto: without('qualifiers'),
};

/** The rules that each registered type requires. */
export const REQUIRED_RULES: ReadonlyMap<string, TypeRules> = new Map(
  [...REGISTERED_TYPES].map(([type, rules]) => [type, CHANGES[type]?.(rules) ?? rules]),
);
