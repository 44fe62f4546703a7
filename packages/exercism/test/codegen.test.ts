import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  conformkit,
  folder,
  needsPeer,
  needsProgram,
  needsUpstream,
  PYTHON,
  ROOT,
  start,
} from '../../../tools/testing/harness.ts';
import { dataCase, dataFile, uuid } from './data.ts';
import { solutionsIn } from './fixtures/solutions.js';

const exercism = conformkit('exercism');
const SLOW = 600_000;
// biome-ignore lint/suspicious/noTemplateCurlyInString: it must not be taken for a template.
const HOSTILE = '"""\'`\\ */ \n ${a} $0 {{ b }} {% c %} \u2028\ufeff😀';

const OUTPUTS = [
  ['without settings', {}],
  ['with settings', { 'codegen.json': { settingsVersion: 1 } }],
];

const generated = (lang, ...flags) => generatedBeside({}, lang, ...flags);

async function generatedBeside(files, lang, ...flags) {
  const out = folder({ 'package.json': { type: 'module' }, ...files });
  expect((await exercism(['codegen', '--lang', lang, '--out', out, ...flags])).code).toBe(0);
  return out;
}

async function vitest(cwd) {
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const args = [
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--no-isolate',
    '--reporter=json',
    '--outputFile=result.json',
  ];
  await start(process.execPath, args, { cwd });
  return JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
}

const pytest = async (cwd, ...paths) =>
  (await start(PYTHON, ['-m', 'pytest', '-q', '--tb=no', ...paths], { cwd })).stdout
    .trim()
    .split('\n')
    .at(-1);

describe('the whole track, without settings', () => {
  test(
    'TypeScript compiles, and no test passes on a stub',
    async (context) => {
      needsUpstream(context);
      const cwd = await generated('typescript');
      const result = await vitest(cwd);
      expect([result.testResults.length, result.numFailedTests, result.numPassedTests]).toEqual([
        142, 2250, 0,
      ]);
      writeFileSync(
        join(cwd, 'tsconfig.json'),
        JSON.stringify({
          compilerOptions: {
            strict: true,
            noEmit: true,
            module: 'nodenext',
            target: 'es2022',
            types: ['node'],
            skipLibCheck: true,
          },
        }),
      );
      expect(await start(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd })).toMatchObject({
        code: 0,
        stdout: '',
      });
    },
    SLOW,
  );

  test(
    'Python fails on the stubs, and passes on solutions of each kind',
    async (context) => {
      needsUpstream(context);
      needsPeer(context, '.installed/python/bin/pytest');
      const cwd = await generated('python');
      expect(await pytest(cwd)).toMatch(/^2250 failed, 2 skipped/);
      for (const { path, text } of solutionsIn('python')) writeFileSync(join(cwd, path), text);
      expect(await pytest(cwd, ...solutionsIn('python').map(({ slug }) => slug))).toMatch(
        /^\d{3} passed, 1 skipped/,
      );
    },
    SLOW,
  );

  test(
    'Go compiles, fails on the stubs, and passes on solutions of each kind',
    async (context) => {
      needsUpstream(context);
      needsProgram(context, 'go');
      const slugs = solutionsIn('go').map(({ slug }) => slug);
      const cwd = await generated('go', '--exercise', slugs.join(','));
      const stubs = await start('go', ['test', './...'], { cwd });
      expect(stubs.stdout).not.toMatch(/^ok|build failed|setup failed/m);
      expect(stubs.stdout.match(/^FAIL\texercises\//gm)).toHaveLength(slugs.length);
      for (const { path, text } of solutionsIn('go')) writeFileSync(join(cwd, path), text);
      expect(await start('go', ['test', './...'], { cwd })).toMatchObject({ code: 0 });
    },
    SLOW,
  );
});

describe.each(OUTPUTS)('%s, text from the data stays a literal', (_, files) => {
  const suite = () => {
    const inner = dataCase(1, { class: HOSTILE, 'a b': { [HOSTILE]: 1 } }, HOSTILE, { description: HOSTILE });
    return join(
      folder(dataFile({ description: HOSTILE, cases: [inner, { ...inner, uuid: uuid(2) }] })),
      'data',
    );
  };

  test('in TypeScript', async () => {
    const cwd = await generatedBeside(files, 'typescript', '--suite', suite());
    writeFileSync(
      join(cwd, 'toy/toy.ts'),
      'export const echo = (text, map) => Object.keys(map).find((key) => key === text);',
    );
    expect((await vitest(cwd)).testResults[0].assertionResults).toMatchObject(
      [1, 2].map(() => ({ title: HOSTILE, status: 'passed' })),
    );
  });

  test('in Python', async (context) => {
    needsPeer(context, '.installed/python/bin/pytest');
    const cwd = await generatedBeside(files, 'python', '--suite', suite());
    writeFileSync(
      join(cwd, 'toy/toy.py'),
      `import json\ndef echo(text, _): return json.loads(${JSON.stringify(JSON.stringify(HOSTILE))})`,
    );
    expect(await pytest(cwd)).toMatch(/^2 passed/);
  });

  test(
    'in Go',
    async (context) => {
      needsProgram(context, 'go');
      const cwd = await generatedBeside(files, 'go', '--suite', suite());
      writeFileSync(
        join(cwd, 'toy/toy.go'),
        'package toy\nfunc Echo(text string, m map[string]int) string { return text[:len(text)*m[text]] }',
      );
      expect((await start('go', ['test', './...'], { cwd })).code).toBe(0);
    },
    SLOW,
  );
});

describe.each(OUTPUTS)('%s, a test that expects an error does not pass on a crash', (_, files) => {
  const suite = (count, ...more) => {
    const cases = Array.from({ length: count }, (_, n) => dataCase(n, { n }, { error: 'no' }));
    return join(folder(dataFile(...cases, ...more)), 'data');
  };

  test('in TypeScript', async () => {
    const ways = [
      '{ throw new Error("x is not a function"); }',
      '{ throw new TypeError("not a digit"); }',
      'undefined.length',
      'missing()',
      '({}).missing()',
      'Array(-1)',
      'echo(6)',
      '1',
    ];
    const cwd = await generatedBeside(files, 'typescript', '--suite', suite(ways.length));
    const list = ways.map((way) => `() => ${way}`);
    writeFileSync(join(cwd, 'toy/toy.ts'), `export const echo = (n) => [${list}][n]();`);
    expect((await vitest(cwd)).testResults[0].assertionResults.map(({ status }) => status[0]).join('')).toBe(
      'ppffffff',
    );
  });

  test('in Python, where True is not 1 either', async (context) => {
    needsPeer(context, '.installed/python/bin/pytest');
    const cwd = await generatedBeside(files, 'python', '--suite', suite(5, dataCase(5, { n: 5 }, 1)));
    const ways = ['raise ValueError("no")', 'int("x")', 'max([])', 'a, b = []', 'missing()', 'return True'];
    const lines = ways.map((way, n) => `    if n == ${n}: ${way}\n`);
    writeFileSync(join(cwd, 'toy/toy.py'), `def echo(n):\n${lines.join('')}`);
    expect(await pytest(cwd)).toMatch(/^4 failed, 2 passed/);
  });

  test(
    'in Go',
    async (context) => {
      needsProgram(context, 'go');
      const cwd = await generatedBeside(files, 'go', '--suite', suite(1, dataCase(1, { n: 1 }, 1)));
      writeFileSync(
        join(cwd, 'toy/toy.go'),
        'package toy\nfunc Echo(n int) (int, error) { return 1 / n, nil }',
      );
      expect(await start('go', ['test', './...'], { cwd })).toMatchObject({
        code: 1,
        stdout: expect.stringContaining('divide by zero'),
      });
    },
    SLOW,
  );
});

test("a maintainer's solution, exclusions and comments are kept, and --check sees a change", async () => {
  const toml = `# ours\n\n# too slow\n[${uuid(1)}]\ndescription = "old"\ninclude = false\ncomment = "see #4"\n`;
  const cases = [
    dataCase(1, {}, 1),
    dataCase(2, {}, 2),
    { description: 'group', cases: [dataCase(3, {}, 3, { reimplements: uuid(2) })] },
  ];
  const cwd = folder({ ...dataFile(...cases), 'out/toy/toy.py': 'mine', 'out/toy/.meta/tests.toml': toml });
  const args = ['codegen', '--lang', 'python', '--suite', 'data', '--out', 'out'];
  const read = (path) => readFileSync(join(cwd, 'out/toy', path), 'utf8');

  expect((await exercism([...args, '--check'], { cwd })).code).toBe(1);
  expect(readdirSync(join(cwd, 'out/toy'))).toEqual(['.meta', 'toy.py']);
  await exercism(args, { cwd });
  expect(read('toy.py')).toBe('mine');
  expect(read('toy_test.py').match(/def test_\w+/g)).toEqual(['def test_case_3']);
  expect(read('.meta/tests.toml')).toBe(
    `${toml.replace('old', 'case 1')}\n[${uuid(2)}]\ndescription = "case 2"\ninclude = false\n\n[${uuid(3)}]\ndescription = "group -> case 3"\nreimplements = "${uuid(2)}"\n`,
  );
  expect((await exercism([...args, '--check'], { cwd })).code).toBe(0);
  writeFileSync(
    join(cwd, 'out/toy/.meta/tests.toml'),
    read('.meta/tests.toml').replace('include = false\n', ''),
  );
  expect(await exercism([...args, '--check'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('toy_test.py is out of date'),
  });
});

test('a template set of your own renders, and its mistakes are placed', async () => {
  const set = {
    templateVersion: 1,
    naming: { function: 'snake', parameter: 'snake', field: 'keep' },
    types: { int: 'Int' },
    values: { call: '$name $items' },
    operators: {},
    files: [{ template: 't.liquid', path: '{{ exercise.snake }}.txt' }],
  };
  const template = '{% for test in tests %}\n{{ test.call }} is {{ test.expected }}\n{% endfor %}\n';
  const cwd = folder({
    ...dataFile(dataCase(1, { n: 4 }, 5)),
    'good/template.json': set,
    'good/t.liquid': template,
    'bad/template.json': set,
    'bad/t.liquid': `${template}{% oops %}`,
  });
  const args = ['codegen', '--suite', 'data', '--out', '.', '--template'];
  await exercism([...args, 'good'], { cwd });
  expect(readFileSync(join(cwd, 'toy.txt'), 'utf8')).toBe('echo 4 is 5\n');
  expect(await exercism([...args, 'bad'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/t.liquid:4: .*oops/),
  });
});
