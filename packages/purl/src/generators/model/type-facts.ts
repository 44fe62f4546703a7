import type { Purl, TextComponent } from './purl.js';
import { COMMIT, DIGEST, UUID } from './real/examples.js';

/** What a type's definition says, and what its ecosystem is sure to accept. */
export interface TypeFacts {
  readonly namespace?: 'required' | 'prohibited';
  /** The components that are lowercased. */
  readonly lower?: readonly TextComponent[];
  /** The components whose case the sources do not decide, or only recommend. */
  readonly undecidedCase?: readonly TextComponent[];
  /** Text that must be accepted, the plainest first. The ecosystem's own validation may refuse any other. */
  readonly samples?: { readonly [component in TextComponent]?: readonly string[] };
  /** Text beyond the samples that is invalid, is normalised, or has no settled answer. */
  readonly avoid?: { readonly [component in TextComponent]?: RegExp };
  /** The qualifiers that are required, each with a valid value. */
  readonly qualifiers?: Readonly<Record<string, string>>;
}

const ALL = /^/;

const required = { namespace: 'required' } as const;
const prohibited = { namespace: 'prohibited' } as const;
const lowerNames = { lower: ['namespace', 'name'] } as const;
const undecidedNames = { undecidedCase: ['namespace', 'name'] } as const;
const versions = (...version: string[]): TypeFacts => ({ samples: { version } });

const FACTS: Readonly<Record<string, TypeFacts>> = {
  alpm: {
    ...required,
    ...lowerNames,
    ...versions('1.0-1', '1.0RC2-1', '3:1.0-1'),
    avoid: { version: ALL },
  },
  apk: { ...required, ...lowerNames, ...versions('1.0-r0') },
  bazel: { ...prohibited, samples: { subpath: ['p', 'p/q:r'] } },
  bitbucket: { ...required, ...lowerNames },
  bitnami: { ...prohibited, lower: ['name'], ...versions('1.0.0-0', '1.0.0-RC2') },
  brew: { ...lowerNames, samples: { namespace: ['ns/tap'], name: ['ab', 'ab@3'] } },
  cargo: { ...prohibited, samples: { name: ['ab', 'Ab', 'a_b-c'] } },
  'chrome-extension': {
    ...prohibited,
    lower: ['name'],
    samples: { name: ['ap'.repeat(16), 'ponmlkjihgfedcba'.repeat(2)], version: ['1', '1.0', '10.0.3.456'] },
    avoid: { name: ALL, version: ALL },
  },
  cocoapods: {
    ...prohibited,
    samples: { name: ['ab', 'Ab', 'a.b'], subpath: ['p', 'P/Q+R'] },
    avoid: { name: /^\.|[^!-~]/ },
  },
  composer: { ...required, ...lowerNames },
  conan: { samples: { namespace: ['ns'], name: ['ab'], version: ['1.0.0'] } },
  conda: { ...prohibited, samples: { name: ['ab'], version: ['1.0.0', '1.0.0RC2'] } },
  cpan: {
    samples: { namespace: ['NS'], name: ['ab', 'Ab-Cd'], version: ['1.00', '1.00-TRIAL'] },
    avoid: { namespace: ALL, name: /::/ },
  },
  cran: { ...prohibited, ...versions('1.0-0') },
  deb: {
    ...required,
    ...lowerNames,
    samples: { name: ['ab', 'ab++'], version: ['1.0-1', '1.0~RC2-1', '3:1.0+b2'] },
  },
  docker: { samples: { namespace: ['ns'], name: ['ab'], version: ['1.0.0', '1.0.0-RC2', DIGEST] } },
  gem: { ...prohibited, ...versions('1.0.0', '1.0.0.RC2') },
  generic: {},
  git: {
    ...required,
    ...undecidedNames,
    samples: { namespace: ['example.com'] },
    avoid: { namespace: ALL, name: /\// },
  },
  github: { ...required, ...lowerNames, ...versions('1.0.0', 'V1', 'fix/ab') },
  golang: {
    ...required,
    ...undecidedNames,
    samples: { namespace: ['example.com/ns'], version: ['v1.0.0', 'v1.0.0-RC2', 'v2.0.0+incompatible'] },
  },
  hackage: { ...prohibited, undecidedCase: ['name'], ...versions('1.0.0'), avoid: { name: /[^a-z]/ } },
  hex: { ...lowerNames, samples: { name: ['ab', 'a_b'] } },
  huggingface: { ...required, lower: ['version'], ...versions(COMMIT) },
  julia: { ...prohibited, qualifiers: { uuid: UUID } },
  luarocks: { undecidedCase: ['namespace', 'name', 'version'], ...versions('1.0-1') },
  maven: { ...required, samples: { namespace: ['ns', 'com.Example'] } },
  mlflow: { ...prohibited, undecidedCase: ['name'], ...versions('1') },
  npm: { samples: { namespace: ['@ns', '@Ns'] } },
  nuget: { ...prohibited, samples: { name: ['ab', 'Ab.Cd'] } },
  oci: {
    ...prohibited,
    lower: ['name'],
    undecidedCase: ['version'],
    ...versions(DIGEST),
    avoid: { name: /\//, version: ALL },
  },
  opam: { ...prohibited, ...versions('1.0.0', '1.0.0~RC2') },
  otp: { ...prohibited, lower: ['name'], undecidedCase: ['subpath'] },
  pub: { ...prohibited, lower: ['name'], samples: { name: ['ab', 'a_b2'] }, avoid: { name: /[^a-z]/ } },
  pypi: {
    ...prohibited,
    lower: ['name'],
    undecidedCase: ['version'],
    samples: { name: ['ab', 'a-b', 'a-b-c'], version: ['1.0', '1.0rc2', '2!1.0+ab'] },
    avoid: { name: /[._]|--/ },
  },
  qpkg: { ...required, lower: ['namespace'], ...versions('1.0.0', '1.0.0.RC2') },
  rpm: { ...required, lower: ['namespace'], ...versions('1.0-1', '1.0-1.RC2', '1.0~b^c-1') },
  swid: {
    samples: { namespace: ['ns', 'Ns Ltd/example.com'] },
    avoid: { namespace: /\/.*\//s },
    qualifiers: { tag_id: UUID },
  },
  swift: {
    ...required,
    samples: { namespace: ['example.com/ns', 'example.com/Ns'] },
    avoid: { namespace: ALL },
  },
  // A parser "may ignore" a qualifier that it does not expect.
  vcpkg: { ...prohibited, samples: { name: ['ab'], qualifiers: [] }, avoid: { qualifiers: ALL } },
  'vscode-extension': {
    ...required,
    ...lowerNames,
    undecidedCase: ['version'],
    ...versions('1.0.0', '1.0.0-rc2'),
  },
  yocto: { lower: ['namespace'] },
};

const GENERIC_SAMPLES = { namespace: ['n'], name: ['a'], version: ['1'], qualifiers: ['b'], subpath: ['p'] };
const USUAL_SAMPLES = {
  namespace: ['ns', 'Ns'],
  name: ['ab', 'Ab'],
  version: ['1.0.0', '1.0.0-RC2'],
  qualifiers: ['b', 'B'],
  subpath: ['p', 'P/Q'],
};

/** The names of the registered types. */
export const TYPES = Object.keys(FACTS);

export function factsOf(type: string): TypeFacts {
  return (Object.hasOwn(FACTS, type) && FACTS[type]) || {};
}

/** Whether only the general rules apply: the type is `generic` or is not registered. */
export function hasOnlyGeneralRules(type: string): boolean {
  return type === 'generic' || !Object.hasOwn(FACTS, type);
}

/** The types that lowercase a component. */
export function typesThatLower(component: TextComponent): string[] {
  return TYPES.filter((type) => factsOf(type).lower?.includes(component));
}

/** Whether a capital letter in this component is kept. */
export function keepsCase(type: string, component: TextComponent): boolean {
  const { lower, undecidedCase } = factsOf(type);
  return !lower?.includes(component) && !undecidedCase?.includes(component);
}

export function samplesOf(type: string, component: TextComponent): readonly string[] {
  if (hasOnlyGeneralRules(type)) return GENERIC_SAMPLES[component];
  const { namespace, samples } = factsOf(type);
  if (component === 'namespace' && namespace === 'prohibited') return [];
  return samples?.[component] ?? USUAL_SAMPLES[component].slice(0, keepsCase(type, component) ? 2 : 1);
}

/** The simplest valid text for a component; empty if the type prohibits it. */
export function simplestText(type: string, component: TextComponent): string {
  return samplesOf(type, component)[0] ?? '';
}

/** The smallest PURL of a type. */
export function minimalPurl(type: string): Purl {
  const facts = factsOf(type);
  const namespace = facts.namespace === 'required' ? simplestText(type, 'namespace') : '';
  const name = simplestText(type, 'name');
  return { type, namespace, name, version: '', qualifiers: facts.qualifiers ?? {}, subpath: '' };
}
