import { describe, expect, test } from 'vitest';
import { build, parse } from '../src/index.js';

const EXTENSION_ID = 'abcdefghijklmnop'.repeat(2);

/** For each type: whether it has a namespace, and the components that it lowercases. */
const DEFINITIONS = `
  alpm required namespace name
  apk required namespace name
  bazel prohibited
  bitbucket required namespace name
  bitnami prohibited name
  brew optional namespace name
  cargo prohibited
  chrome-extension prohibited name
  cocoapods prohibited
  composer required namespace name
  conan optional
  conda prohibited
  cpan optional
  cran prohibited
  deb required namespace name
  docker optional
  gem prohibited
  generic optional
  git required
  github required namespace name
  golang optional
  hackage prohibited
  hex optional namespace name
  huggingface required version
  julia prohibited
  luarocks optional namespace name
  maven required
  mlflow prohibited
  npm optional
  nuget prohibited
  oci prohibited name version
  opam prohibited
  otp prohibited name subpath
  pub prohibited name
  pypi prohibited name version
  qpkg required namespace
  rpm required namespace
  swid optional
  swift required
  vcpkg prohibited
  vscode-extension required namespace name version
  yocto optional namespace
  unregistered optional`
  .trim()
  .split('\n')
  .map((line) => {
    const [type = '', requirement, ...lowercased] = line.trim().split(' ');
    return { type, requirement, lowercased };
  });

const breaking = (rule: string) => expect.objectContaining({ name: 'PurlError', rule });

describe.each(DEFINITIONS)('$type', ({ type, requirement, lowercased }) => {
  const namespace = type === 'swift' ? 'EXAMPLE.COM/ACME' : 'ACME';
  const given = {
    type,
    namespace: requirement === 'prohibited' ? null : namespace,
    name: EXTENSION_ID.toUpperCase(),
    version: type === 'chrome-extension' ? '1.0' : '1.0-RC',
    qualifiers: { tag_id: 'Tag', uuid: 'Id' },
    subpath: 'Src',
  };

  test(`lowercases ${lowercased.join(', ') || 'nothing'}`, () => {
    const expected = Object.entries(given).map(([component, value]) => [
      component,
      lowercased.includes(component) ? String(value).toLowerCase() : value,
    ]);
    const path = given.namespace ? `${given.namespace}/${given.name}` : given.name;
    const parsed = parse(`pkg:${type}/${path}@${given.version}?tag_id=Tag&uuid=Id#Src`);
    expect(parsed).toEqual(Object.fromEntries(expected));
    expect(build(given)).toBe(build(parsed));
  });

  test(`its namespace is ${requirement}`, () => {
    const opposite = () => build({ ...given, namespace: given.namespace ? null : namespace });
    if (requirement === 'optional') expect(opposite).not.toThrow();
    else expect(opposite).toThrow(breaking(`namespace-${requirement}`));
  });
});

test.each([
  ['pkg:cocoapods/Box+Lid', 'pkg:cocoapods/Box%2BLid'],
  ['pkg:golang/stdlib@1.21.0', 'pkg:golang/stdlib@1.21.0'],
  ['pkg:cpan/acme/Box-Lid', 'pkg:cpan/ACME/Box-Lid'],
  ['pkg:git/example.com/Acme//tools%2Fbox', 'pkg:git/example.com/Acme/tools/box'],
  ['pkg:github/%C3%89/%C4%B0', 'pkg:github/%C3%A9/i%CC%87'],
  [
    'pkg:mlflow/Box?repository_url=x.azuredatabricks.net',
    'pkg:mlflow/box?repository_url=x.azuredatabricks.net',
  ],
  ['pkg:npm/@acme/box', 'pkg:npm/%40acme/box'],
  ['pkg:npm/@acme/box@1', 'pkg:npm/%40acme/box@1'],
  ['pkg:pub/Box-Lid.%F0%9F%93%A6', 'pkg:pub/box_lid__'],
  ['pkg:pypi/Box__Lid.Kit', 'pkg:pypi/box--lid.kit'],
  [
    'pkg:swid/Box?tag_id=ABCDEF01-2345-6789-ABCD-EF0123456789',
    'pkg:swid/Box?tag_id=abcdef01-2345-6789-abcd-ef0123456789',
  ],
  ['pkg:yocto/box?repository_url=ssh://example.com', 'pkg:yocto/box?repository_url=ssh:%2F%2Fexample.com'],
])('%s becomes %s', (text, canonical) => {
  expect(build(parse(text))).toBe(canonical);
});

test('a git namespace is the host alone', () => {
  expect(parse('pkg:git/example.com/a/b/box')).toMatchObject({ namespace: 'example.com', name: 'a/b/box' });
  expect(build({ type: 'git', namespace: 'example.com/a', name: 'b/box' })).toBe(
    'pkg:git/example.com/a/b/box',
  );
});

test.each([
  ['https://user@x.cloud.Databricks.com:443/api', 'box'],
  ['https://example.com/databricks.com', 'Box'],
  ['https://databricks.com.example.com', 'Box'],
])('an mlflow model at %s is named %s', (url, name) => {
  expect(parse(`pkg:mlflow/Box?repository_url=${url}`).name).toBe(name);
});

test.each([
  [`pkg:chrome-extension/${EXTENSION_ID}a`, 'name-format'],
  [`pkg:chrome-extension/${'q'.repeat(32)}`, 'name-format'],
  [`pkg:chrome-extension/${EXTENSION_ID}@1.`, 'version-format'],
  [`pkg:chrome-extension/${EXTENSION_ID}@0.0.0.0.0`, 'version-format'],
  ['pkg:cocoapods/.Box', 'name-format'],
  ['pkg:cocoapods/Box%09Lid', 'name-format'],
  ['pkg:cpan/Box::Lid', 'name-format'],
  ['pkg:git/example.com/', 'namespace-required'],
  ['pkg:julia/Box?uuid=', 'qualifier-required'],
  ['pkg:npm/@acme', 'name-required'],
  ['pkg:npm/@acme/', 'name-required'],
  ['pkg:oci/acme%2Fbox', 'name-format'],
  ['pkg:swid/Box?tag_version=1', 'qualifier-required'],
  ['pkg:swid/a/b/c/Box?tag_id=t', 'namespace-segment-count'],
  ['pkg:swift/example.com/Box', 'namespace-segment-count'],
  ['pkg:yocto/box?repository_url=example.com', 'qualifier-value-format'],
])('%s breaks %s', (text, rule) => {
  expect(() => parse(text)).toThrow(breaking(rule));
});
