import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, ROOT } from '../../../tools/testing/harness.ts';
import { dataCase, dataFile, uuid } from './data.ts';

const exercism = conformkit('exercism');
const CASES = [
  dataCase(1, { rows: ['a', 'b'], key: { x: 1, y: 2 } }, { total: 3, label: 'north' }),
  dataCase(2, { rows: [], key: { x: 0, y: 0 } }, { error: 'no rows' }),
];
const settings = (toy) => ({ 'out/codegen.json': { settingsVersion: 1, exercises: { toy } } });
const codegen = (cwd, ...flags) =>
  exercism(['codegen', '--suite', 'data', '--out', 'out', ...flags], { cwd });
const python = (cwd) => codegen(cwd, '--lang', 'python');

/** A set that lists the statements and signatures, so that these tests do not depend on any language's layout. */
const LISTING = {
  'set/template.json': {
    templateVersion: 2,
    width: 200,
    errorsAreValues: true,
    reserved: ['total'],
    naming: { function: 'snake', parameter: 'snake', field: 'snake' },
    types: { int: 'int', string: 'str', list: '[$item]' },
    values: {
      ...{ call: '$name($items)', construct: '$type($items)', method: '$receiver.$name($items)' },
      ...{ attribute: '$receiver.$name', list: '[$items]', record: '{$items}', field: '$name: $value' },
    },
    operators: {},
    files: [{ template: 't.liquid', path: 'toy/toy.txt' }],
  },
  'set/t.liquid': `{% for test in tests %}
{% for s in test.statements %}
{{ s.kind }} {{ s.names | join: "," }} {{ s.value }}{{ s.actual }}{{ s.items }} {{ s.expected }}{{ s.refusal.type }} {{ s.refusal.message }}
{% endfor %}
{% endfor %}
{% for f in functions %}
{{ f.name }}({% for p in f.parameters %}{{ p.name }} {{ p.type }};{% endfor %}) {{ f.results | join: "," }}{% if f.fails %} fails{% endif %}
{% endfor %}`,
};

async function listed(toy, cases = CASES) {
  const cwd = folder({ ...dataFile(...cases), ...LISTING, ...settings(toy) });
  expect(await codegen(cwd, '--template', 'set')).toMatchObject({ code: 0 });
  const lines = readFileSync(join(cwd, 'out/toy/toy.txt'), 'utf8').trim().split('\n');
  return lines.map((line) => line.replace(/ +/g, ' ').trim());
}

describe('the tests and the stub follow the settings', () => {
  test('in order, spreading, conversions, several results, messages and extra cases', async () => {
    const toy = {
      tests: {
        echo: [
          'sum, way = Echo(...$key, $rows | lines)',
          'sum == $expected.total',
          'way == $expected.label | constant',
        ],
      },
      refusal: { type: 'Bad', messages: { 'no rows': 'empty' } },
      extra: [
        {
          description: 'ours',
          property: 'echo',
          input: { rows: ['c'], key: { x: 5, y: 6 } },
          expected: { error: 'other' },
        },
      ],
    };
    expect(await listed(toy)).toEqual([
      'bind sum,way Echo(1, 2, "a\\nb")',
      'equal sum 3',
      'equal way NORTH',
      'refuses Echo(0, 0, "") Bad "empty"',
      'refuses Echo(5, 6, "c") Bad',
      'Echo(x int;y int;rows str;) int,str fails',
    ]);
  });

  test('in objects, where a constructor that can fail is bound first, and a reserved name is avoided', async () => {
    const toy = {
      tests: { echo: ['if $error: refuse new Grid($rows)', 'new Grid($rows).sum($key) == $expected'] },
    };
    expect(await listed(toy)).toEqual([
      'bind grid Grid(["a", "b"])',
      'equal grid.sum({x: 1, y: 2}) {total_: 3, label: "north"}',
      'refuses Grid([])',
    ]);
  });

  test('in a sentinel, and a conversion that a declared type applies', async () => {
    const toy = {
      tests: { echo: 'echo($rows) == $expected.total' },
      conversions: { byte: { type: 'u8', value: 'b($value)' } },
      calls: { echo: { parameters: ['bytes: list<byte>'], refusal: { sentinel: '-1' } } },
    };
    expect(await listed(toy)).toEqual([
      'equal echo([b("a"), b("b")]) 3',
      'equal echo([]) -1',
      'echo(bytes [u8];) int',
    ]);
  });
});

test.for([
  [{ tests: { ecko: 'f()' } }, /codegen.json:\d+:\d+: exercises.toy.tests.ecko: .*Did you mean .?echo/],
  [{ tests: { echo: ['x = f($rows', 'x == 1'] } }, /tests.echo\[0\]: expected "," or "\)", found the end/],
  [{ tests: { echo: 'f($rows | line)' } }, /no conversion line. Did you mean .?lines/],
  [
    { tests: { echo: 'f($rows | bare)' }, conversions: { bare: { value: '$text' } } },
    /expected a text or a number/,
  ],
  [{ tests: { echo: 'if $error: refuse f()' } }, /the test for "case 1" would be empty/],
  [{ refusal: { checkMesage: true } }, /Did you mean .?checkMessage/],
])('a mistake is placed, and nothing is written: %j', async ([toy, message]) => {
  const cwd = folder({ ...dataFile(...CASES), ...LISTING, ...settings(toy) });
  expect(await codegen(cwd, '--template', 'set')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['codegen.json']);
});

test("the manual's settings work, and a name that no case uses is a mistake", async (context) => {
  needsUpstream(context);
  const text = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/exercism-settings.md'), 'utf8'))[1];
  const cwd = folder({ 'codegen.json': text });
  const slugs = Object.keys(JSON.parse(text).exercises).join();
  const run = () => exercism(['codegen', '--lang', 'python', '--out', '.', '--exercise', slugs], { cwd });
  expect(await run()).toMatchObject({ code: 0, stdout: expect.stringContaining('hangman is left alone') });
  expect(readFileSync(join(cwd, 'bank-account/bank_account_test.py'), 'utf8')).toContain(
    'account.get_balance()',
  );
  for (const [right, wrong] of [
    ['"balance"', '"balanse"'],
    ['$phrase', '$frase'],
    ['"leap"', '"leep"'],
  ]) {
    writeFileSync(join(cwd, 'codegen.json'), text.replace(right, wrong));
    expect((await run()).stderr).toMatch(
      new RegExp(`codegen.json:\\d+.*Did you mean .?${right.replace(/\W/g, '')}`),
    );
  }
}, 60_000);

describe('a track', () => {
  const track = (exercises, more) =>
    folder({
      ...dataFile(...CASES),
      'config.json': { exercises, files: { test: ['test_%{snake_slug}.py'] } },
      ...more,
    });

  test('gets a settings file on its first run, and its own file names', async () => {
    const cwd = track({});
    await python(cwd);
    expect(JSON.parse(readFileSync(join(cwd, 'out/codegen.json'), 'utf8')).settingsVersion).toBe(1);
    expect(readdirSync(join(cwd, 'out/toy')).sort()).toEqual(['.meta', 'test_toy.py', 'toy.py']);
  });

  test.for([
    ['foregone', { foregone: ['toy'] }, {}],
    ['deprecated', { practice: [{ slug: 'toy', status: 'deprecated' }] }, {}],
    ['no test', {}, settings({ cases: { [uuid(1)]: { skip: 'slow' }, [uuid(2)]: { skip: 'slow' } } })],
  ])('gets no exercise that is %s', async ([reason, exercises, more]) => {
    const cwd = track(exercises, more);
    expect((await python(cwd)).stdout).toMatch(new RegExp(`toy is left alone: .*${reason}`));
    expect(existsSync(join(cwd, 'out/toy'))).toBe(false);
  });
});

test('the manual lists every pattern that the built-in sets have, or that codegen looks for', () => {
  const manual = readFileSync(join(ROOT, 'docs/exercism-templates.md'), 'utf8');
  const sets = join(ROOT, 'packages/exercism/templates');
  const names = readdirSync(sets)
    .filter((name) => name !== 'version-1')
    .map((name) => JSON.parse(readFileSync(join(sets, name, 'template.json'), 'utf8')))
    .flatMap(({ types, values, operators }) => Object.keys({ ...types, ...values, ...operators }));
  const source = join(ROOT, 'packages/exercism/src/codegen');
  const lookUp = /(?:\.pattern\(|\.sequence\(\[|'(?:types|values)', \[?)['`]([a-z][^'`]*)/g;
  for (const file of readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts')))
    for (const [, name] of readFileSync(join(source, file), 'utf8').matchAll(lookUp)) names.push(name);
  const forms = (name) => [
    name,
    ...['KIND', 'KEY', 'C', 'PATTERN'].map((word) => name.replace(/ .*/s, ` ${word}`)),
  ];
  expect(names.filter((name) => !forms(name).some((form) => manual.includes(`\`${form}\``)))).toEqual([]);
});

test.for([
  ['leap', { tests: { leapYear: ['year = $year', 'isLeap(year)'] } }, /leapYear: no step uses \$expected/],
  [
    'leap',
    { extra: [{ description: 'x', property: 'leapYear', input: { yaer: 4 }, expected: true }] },
    /input.yaer: leapYear has no such input.*year/,
  ],
  ['bowling', { refusal: { messages: { 'Negative roll': 'x' } } }, /no case expects this message/],
])(
  'a setting that would leave a case of %s unchecked is a mistake: %j',
  async ([slug, own, message], context) => {
    needsUpstream(context);
    const out = folder({ 'codegen.json': { settingsVersion: 1, exercises: { [slug]: own } } });
    const outcome = await exercism(['codegen', '--lang', 'typescript', '--out', out, '--exercise', slug]);
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  },
);
