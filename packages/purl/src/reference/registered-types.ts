/** What a type allows in a component, with the words that complete "it must ..." in an error. */
export interface Format {
  readonly accepts: (text: string) => boolean;
  readonly must: string;
}

/** A type's rules for one decoded value. `format` sees the result of `normalise`. */
export interface ValueRules {
  readonly normalise?: (text: string, qualifiers: Readonly<Record<string, string>> | null) => string;
  readonly format?: Format;
}

/** What a registered type adds to the general rules. Whatever is left out is optional and kept as given. */
export interface TypeRules {
  readonly namespace?: {
    readonly requirement?: 'required' | 'prohibited';
    readonly normalise?: (text: string) => string;
    readonly segments?: Format;
    /** An unencoded `@` may open the namespace even when no version follows. */
    readonly scoped?: true;
  };
  readonly name?: ValueRules & {
    /** The namespace is the first segment, and the name is all the others, with unencoded slashes. */
    readonly isPath?: true;
  };
  readonly version?: ValueRules;
  readonly qualifiers?: readonly (ValueRules & { readonly key: string; readonly required?: true })[];
  readonly subpath?: { readonly normalise: (text: string) => string };
}

const GUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const URL_HOST = /^(?:[a-z][a-z0-9+.-]*:\/\/)?(?:[^/?#]*@)?([^/?#:]*)/i;
const DATABRICKS_HOST = /(?:^|\.)(?:azuredatabricks\.net|databricks\.com)$/i;

function isOnDatabricks(qualifiers: Readonly<Record<string, string>> | null): boolean {
  return DATABRICKS_HOST.test(URL_HOST.exec(qualifiers?.repository_url ?? '')?.[1] ?? '');
}

function matching(pattern: RegExp, must: string): Format {
  return { accepts: (text) => pattern.test(text), must };
}

function without(pattern: RegExp, must: string): Format {
  return { accepts: (text) => !pattern.test(text), must };
}

const lowercase = { normalise: (text: string) => text.toLowerCase() };
const prohibited = { requirement: 'prohibited' } as const;
const required = { requirement: 'required' } as const;
const requiredLowercase = { ...required, ...lowercase };

const TABLE: Record<string, TypeRules> = {
  alpm: { namespace: requiredLowercase, name: lowercase },
  apk: { namespace: requiredLowercase, name: lowercase },
  bazel: { namespace: prohibited },
  bitbucket: { namespace: requiredLowercase, name: lowercase },
  bitnami: { namespace: prohibited, name: lowercase },
  brew: { namespace: lowercase, name: lowercase },
  cargo: { namespace: prohibited },
  'chrome-extension': {
    namespace: prohibited,
    name: { ...lowercase, format: matching(/^[a-p]{32}$/, 'be 32 letters from "a" to "p"') },
    version: { format: matching(/^\d+(?:\.\d+){0,3}$/, 'be one to four numbers joined by "."') },
  },
  cocoapods: {
    namespace: prohibited,
    // The definition also forbids "+", but many published pods have one.
    name: { format: without(/^\.|\p{White_Space}/u, 'have no white space and no leading "."') },
  },
  composer: { namespace: requiredLowercase, name: lowercase },
  conan: {},
  conda: { namespace: prohibited },
  cpan: {
    namespace: { normalise: (author) => author.toUpperCase() },
    name: { format: without(/::/, 'name a distribution ("Foo-Bar"), not a module ("Foo::Bar")') },
  },
  cran: { namespace: prohibited },
  deb: { namespace: requiredLowercase, name: lowercase },
  docker: {},
  gem: { namespace: prohibited },
  generic: {},
  git: { namespace: required, name: { isPath: true } },
  github: { namespace: requiredLowercase, name: lowercase },
  // The definition's notes ask for lowercase but its flags do not, and Go module paths differ by case.
  // It also requires a namespace, which modules such as "stdlib" and "go.opencensus.io" lack.
  golang: {},
  hackage: { namespace: prohibited },
  hex: { namespace: lowercase, name: lowercase },
  huggingface: { namespace: required, version: lowercase },
  julia: { namespace: prohibited, qualifiers: [{ key: 'uuid', required: true }] },
  luarocks: { namespace: lowercase, name: lowercase },
  maven: { namespace: required },
  mlflow: {
    namespace: prohibited,
    name: { normalise: (name, qualifiers) => (isOnDatabricks(qualifiers) ? name.toLowerCase() : name) },
  },
  npm: { namespace: { scoped: true } },
  nuget: { namespace: prohibited },
  oci: {
    namespace: prohibited,
    name: {
      ...lowercase,
      format: without(/\//, 'be only the last part of the repository name, with no "/"'),
    },
    version: lowercase,
  },
  opam: { namespace: prohibited },
  otp: { namespace: prohibited, name: lowercase, subpath: lowercase },
  pub: {
    namespace: prohibited,
    name: { normalise: (name) => name.toLowerCase().replace(/[^a-z0-9_]/gu, '_') },
  },
  pypi: {
    namespace: prohibited,
    name: { normalise: (name) => name.toLowerCase().replaceAll('_', '-') },
    version: lowercase,
  },
  qpkg: { namespace: requiredLowercase },
  rpm: { namespace: requiredLowercase },
  swid: {
    namespace: {
      segments: matching(/^[^/]+(?:\/[^/]+)?$/, "have at most two segments, the creator's name and regid"),
    },
    qualifiers: [
      { key: 'tag_id', required: true, normalise: (id) => (GUID.test(id) ? id.toLowerCase() : id) },
    ],
  },
  swift: {
    namespace: {
      ...required,
      segments: matching(/\//, 'have a host and an owner, as in "example.com/acme"'),
    },
  },
  vcpkg: { namespace: prohibited },
  'vscode-extension': { namespace: requiredLowercase, name: lowercase, version: lowercase },
  yocto: {
    namespace: lowercase,
    qualifiers: [
      {
        key: 'repository_url',
        format: matching(/^(?:https?|ssh|git):/i, 'start with "https:", "http:", "ssh:" or "git:"'),
      },
    ],
  },
};

/** The rules of every registered type, by its lowercase name. */
export const REGISTERED_TYPES: ReadonlyMap<string, TypeRules> = new Map(Object.entries(TABLE));
