import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  conformkit,
  folder,
  needsPeer,
  needsUpstream,
  PYTHON,
  ROOT,
  start,
} from '../../../tools/testing/harness.ts';
import { dataCase, dataFile } from './data.ts';

const exercism = conformkit('exercism');
const PYTEST = '.installed/python/bin/pytest';

async function generated(toy, cases) {
  const cwd = folder({
    ...dataFile(...cases),
    'out/codegen.json': { settingsVersion: 1, exercises: { toy } },
  });
  const result = await exercism(['codegen', '--lang', 'python', '--suite', 'data', '--out', 'out'], { cwd });
  expect(result).toMatchObject({ code: 0 });
  return join(cwd, 'out/toy');
}

/** The numbers of the cases that a solution passes. */
async function passed(cwd, lines) {
  writeFileSync(join(cwd, 'toy.py'), lines.join('\n'));
  const { stdout } = await start(PYTHON, ['-m', 'pytest', '-v', '--tb=no'], { cwd });
  return [...stdout.matchAll(/test_case_(\d+) PASSED/g)].map(([, number]) => Number(number));
}

test('strict errors need the very type and message, or else some message', async (context) => {
  needsPeer(context, PYTEST);
  const errors = ['ValueError("no")', 'Sub("no")', 'ValueError("not")', 'ValueError("any")', 'ValueError()'];
  const cwd = await generated(
    { options: { strictErrors: true }, refusal: { messages: { checked: 'no' } } },
    errors.map((_, n) => dataCase(n, { n }, { error: n < 3 ? 'checked' : 'unchecked' })),
  );
  const solution = ['class Sub(ValueError): pass', `def echo(n): raise [${errors}][n]`];
  expect(await passed(cwd, solution)).toEqual([0, 3]);
});

test('objects are compared by their attributes, at every depth', async (context) => {
  needsPeer(context, PYTEST);
  const tree = { label: 'a', children: [{ label: 'b', children: [] }] };
  const results = ['N("a", [N("b", [])])', 'N("a", [N("c", [])])', 'N("a", [])', JSON.stringify(tree)];
  const cwd = await generated(
    { tests: { echo: "echo($n) | attributes(['label', 'children']) == $expected" } },
    results.map((_, n) => dataCase(n, { n }, tree)),
  );
  expect(readFileSync(join(cwd, 'toy.py'), 'utf8')).not.toContain('TypedDict');
  const solution = [
    'from collections import namedtuple',
    'N = namedtuple("N", "label children")',
    `def echo(n): return [${results}][n]`,
  ];
  expect(await passed(cwd, solution)).toEqual([0]);
});

test('a call in each takes the item, and equality and membership are operators', async () => {
  const steps = [
    'bag = new Bag($items | each(entry($it.name)))',
    'bag.contains(3) == false',
    'bag.equals(bag) == $expected',
  ];
  const cwd = await generated({ tests: { echo: steps } }, [dataCase(1, { items: [{ name: 'a' }] }, false)]);
  expect(readFileSync(join(cwd, 'toy_test.py'), 'utf8')).toContain(
    '    bag = Bag([entry("a")])\n    assert 3 not in bag\n    assert bag != bag\n',
  );
});

test("the Python track's settings fit the official cases", async (context) => {
  needsUpstream(context);
  const settings = join(ROOT, 'tools/peers/exercism/python-track.json');
  const slugs = Object.keys(JSON.parse(readFileSync(settings, 'utf8')).exercises);
  const flags = ['--lang', 'python', '--out', 'out', '--settings', settings, '--exercise', slugs.join()];
  expect(await exercism(['codegen', ...flags], { cwd: folder({}) })).toMatchObject({ code: 0 });
}, 120_000);
