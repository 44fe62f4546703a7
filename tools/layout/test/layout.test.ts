// Keeps the layout and the direction of imports that docs/architecture.md describes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../testing/harness.ts';

const PACKAGES = readdirSync(join(ROOT, 'packages')).filter((name) =>
  existsSync(join(ROOT, 'packages', name, 'src')),
);
const KITS = readdirSync(join(ROOT, 'suites'));

const REQUIRED = ['index', 'kit', 'operations', 'reference-adapter']
  .map((name) => `${name}.ts`)
  .concat('reference', 'judging', 'formats', 'generators', 'rules');
const OPTIONAL = ['domain', 'crosscheck', 'commands', 'lint', 'codegen'];

const sourceOf = (name) => join(ROOT, 'packages', name, 'src');

/** Each import of a package's source, type imports too, by the top-level entries of src/ that it joins. */
function importsOf(name) {
  const source = sourceOf(name);
  const entryOf = (path) => path.split(sep)[0].replace(/\.js$/, '.ts');
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => {
    const found = readFileSync(join(source, file), 'utf8').matchAll(/(?:\bfrom |\bimport ?\(?)'([^'\n]+)'/g);
    return [...found].map(([, specifier]) => ({
      file,
      specifier,
      from: entryOf(file),
      to: specifier.startsWith('.')
        ? entryOf(relative(source, join(source, dirname(file), specifier)))
        : undefined,
    }));
  });
}

function circleIn(imports, path = []) {
  const last = path.at(-1);
  if (path.indexOf(last) < path.length - 1) return path.slice(path.indexOf(last));
  const steps = imports.filter(({ from, to }) => to && to !== from && (last === undefined || from === last));
  for (const next of new Set(steps.map(({ from, to }) => (last === undefined ? from : to)))) {
    const circle = circleIn(imports, [...path, next]);
    if (circle) return circle;
  }
  return undefined;
}

function allowedPackages(name) {
  if (name === 'core') return [];
  return KITS.includes(name) ? ['core', 'cli'] : ['core'];
}

test('a circle of imports is found', () => {
  const imports = ['ab', 'bc', 'cb'].map(([from, to]) => ({ from, to }));
  expect(circleIn(imports)).toEqual(['b', 'c', 'b']);
});

describe.each(PACKAGES)('%s', (name) => {
  const imports = importsOf(name);

  test('has no circle of imports between the entries of src/', () => {
    expect(imports.length).toBeGreaterThan(0);
    expect(circleIn(imports)).toBeUndefined();
  });

  test('imports only the packages below it, and only by their names', () => {
    const wrong = imports.filter(({ specifier, to }) => {
      const [, other] = /^@conformkit\/([\w-]+)/.exec(specifier) ?? [];
      return to === '..' || (other !== undefined && !allowedPackages(name).includes(other));
    });
    expect(wrong).toEqual([]);
  });
});

describe.each(KITS)('the kit %s', (name) => {
  const imports = importsOf(name);

  test('has the same folders as the others', () => {
    const entries = readdirSync(sourceOf(name)).filter((entry) => !OPTIONAL.includes(entry));
    expect(entries.sort()).toEqual(REQUIRED.toSorted());
  });

  test('keeps its reference and its public API free of the kit', () => {
    const wrong = imports.filter(
      ({ from, to }) => ['reference', 'index.ts'].includes(from) && to !== undefined && to !== 'reference',
    );
    expect(wrong).toEqual([]);
  });

  test('uses only the public part of core, and nothing imports kit.ts', () => {
    expect(imports.filter(({ specifier, to }) => specifier.includes('/internal') || to === 'kit.ts')).toEqual(
      [],
    );
  });
});
