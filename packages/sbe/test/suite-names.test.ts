import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readXml } from '../src/reference/schema/xml.ts';

const SUITE = join(import.meta.dirname, '../../../suites/sbe');
const read = (file) => readFileSync(file, 'utf8');

/** The keywords of Java, Go, Rust and C++, and the accessors that generated codecs have of their own. */
const RESERVED = new Set(
  `abstract alignas alignof and as asm assert async auto await become bitand bitor bool boolean box break byte case
  catch chan char class compl concept const consteval constexpr constinit continue crate decltype default defer delete
  do double dyn else enum explicit export extends extern fallthrough false final finally float fn for friend func gen
  go goto if impl implements import in inline instanceof int interface let long loop macro map match mod move mut
  mutable namespace native new noexcept not null nullptr operator or override package priv private protected pub public
  range ref register requires return select self short signed sizeof static strictfp struct super switch synchronized
  template this throw throws trait transient true try type typedef typeid typename typeof union unsafe unsigned unsized
  use using var virtual void volatile where while xor yield buffer limit offset wrap`.split(/\s+/),
);
/** Generators keep the first letter of these as it is. */
const KEEPS_CASE = ['message', 'validValue'];

const descendants = (element) => element.children.flatMap((child) => [child, ...descendants(child)]);
const tagged = (elements, ...tags) => elements.filter(({ tag }) => tags.includes(tag));
const keyOf = (element) => element.get('name').toLowerCase().replaceAll('_', '');

/** The names that would keep generated code from compiling. */
function unsafeNames(file) {
  const root = readXml(file, read);
  const all = descendants(root).filter((element) => element.get('name'));
  const classes = [...root.collect(['type'], 'types'), ...tagged(all, 'message', 'composite', 'enum', 'set')];
  const scopes = tagged(all, 'message').map((message) => [
    ...classes,
    ...tagged(descendants(message), 'group'),
  ]);
  const shared = scopes.flatMap((scope) =>
    scope.map(keyOf).filter((key, at, keys) => keys.indexOf(key) < at),
  );
  const reserved = all
    .map((element) => (KEEPS_CASE.includes(element.tag) ? element.get('name') : keyOf(element)))
    .filter((name) => RESERVED.has(name));
  return [...new Set([...shared, ...reserved])];
}

test('only cases tagged `names` have names that clash in generated code', () => {
  const cases = JSON.parse(read(join(SUITE, 'manifest.json')))
    .files.flatMap((file) => JSON.parse(read(join(SUITE, file))).cases)
    .filter(({ tags }) => !tags.includes('invalid-schema'));
  const unsafeIn = (aboutNames) => {
    const chosen = cases.filter(({ tags }) => tags.includes('names') === aboutNames);
    const files = new Set(chosen.map(({ fixtures, input }) => fixtures[input.schema]));
    return [...files].flatMap((file) =>
      unsafeNames(join(SUITE, 'cases', file)).map((name) => `${file}: ${name}`),
    );
  };
  expect(unsafeIn(false)).toEqual([]);
  expect(unsafeIn(true)).toEqual(['schemas/message-named-as-type.xml: quote']);
});
