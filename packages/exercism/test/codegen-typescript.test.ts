import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'prettier';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, ROOT, start } from '../../../tools/testing/harness.ts';
import { dataCase, dataFile } from './data.ts';

const exercism = conformkit('exercism');
const SLOW = 600_000;
const quoted = (...path) => JSON.stringify(join(...path));

async function generated(settings, ...flags) {
  const out = folder({
    'package.json': { type: 'module' },
    'codegen.json': { settingsVersion: 1, ...settings },
  });
  const outcome = await exercism(['codegen', '--lang', 'typescript', '--out', out, ...flags]);
  expect(outcome).toMatchObject({ code: 0, stderr: '' });
  const slugs = readdirSync(out).filter((name) => !name.endsWith('.json'));
  symlinkSync(join(ROOT, 'node_modules'), join(out, 'node_modules'));
  return { out, slugs };
}

/** Runs the exercises' tests as one file, which is much faster than a worker for each. */
async function vitest({ out, slugs }) {
  writeFileSync(
    join(out, 'all.test.js'),
    slugs.map((slug) => `import './${slug}/${slug}.test.ts';`).join('\n'),
  );
  const args = ['run', 'all.test.js', '--reporter=json', '--outputFile=result.json', '--testTimeout=60000'];
  await start(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), ...args], { cwd: out });
  const [{ assertionResults }] = JSON.parse(readFileSync(join(out, 'result.json'), 'utf8')).testResults;
  return assertionResults;
}

const named = (results, wanted) =>
  results.filter(({ status }) => status === wanted).map(({ fullName }) => fullName);

/** The reference solution, with the exports of the stub. A parameter is named after its input key. */
function referenceFor(slug, stub) {
  const exported = [...stub.matchAll(/^export (?:class (\w+)|function (\w+)\((.*?)\):)/gms)];
  const lines = exported.map(([, type, name = type, list = '']) => {
    const parameters = list.replace(/\([^)]*\) =>|<[^>]*>/g, '').match(/\w+(?=\??:)/g) ?? [];
    const input = parameters.map((parameter) => `${parameter.replace(/_$/, '')}: ${parameter}`);
    if (parameters[0] === 'items') input.push('list: items');
    return `export const ${name} = own.${name} ?? ((${parameters}) => reference.${name.replace(/_$/, '')}({ ${input} }));`;
  });
  return [
    `import { solutions } from ${quoted(ROOT, 'packages/exercism/dist/index.js')};`,
    `import { OBJECTS } from ${quoted(import.meta.dirname, 'fixtures/objects.js')};`,
    `const reference = solutions['${slug}'];`,
    `const own = OBJECTS['${slug}']?.(reference) ?? {};`,
    ...lines,
  ].join('\n');
}

test(
  'every exercise is formatted, compiles, fails on its stub and passes on the reference solution',
  async (context) => {
    needsUpstream(context);
    const track = await generated({});
    const { out, slugs } = track;
    expect(slugs).toHaveLength(142);
    for (const filepath of slugs.flatMap((slug) =>
      ['ts', 'test.ts'].map((end) => join(out, slug, `${slug}.${end}`)),
    ))
      expect(await check(readFileSync(filepath, 'utf8'), { filepath }), filepath).toBe(true);

    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target: 'es2020',
      types: ['node'],
      skipLibCheck: true,
    };
    writeFileSync(join(out, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(await start(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: out })).toMatchObject({
      code: 0,
      stdout: '',
    });

    const onStubs = await vitest(track);
    expect(named(onStubs, 'passed')).toEqual([]);
    expect(named(onStubs, 'failed').length).toBeGreaterThanOrEqual(2250);

    for (const slug of slugs) {
      const file = join(out, slug, `${slug}.ts`);
      writeFileSync(file, referenceFor(slug, readFileSync(file, 'utf8')));
    }
    const onReference = await vitest(track);
    expect(named(onReference, 'failed')).toEqual([]);
    expect(named(onReference, 'passed')).toEqual(named(onStubs, 'failed'));
  },
  SLOW,
);

const BUFFER = `
export class Full extends Error {}
export default class CircularBuffer {
  items = [];
  constructor(capacity) { this.capacity = capacity; }
  read() { if (this.items.length === 0) throw new Error('empty'); return this.items.shift(); }
  write(item) { if (this.items.length === this.capacity) throw new Full(); this.items.push(item); }
  overwrite(item) { this.items = [...this.items, item].slice(-this.capacity); }
  clear() { this.items = []; }
}`;

test(
  'a sound class passes, and each slip in it fails a test',
  async (context) => {
    needsUpstream(context);
    const own = {
      options: { defaultExport: 'CircularBuffer' },
      calls: { write: { refusal: { type: 'Full' } } },
    };
    const { out } = await generated(
      { exercises: { 'circular-buffer': own } },
      '--exercise',
      'circular-buffer',
    );
    const tests = readFileSync(join(out, 'circular-buffer/circular-buffer.test.ts'), 'utf8');
    const slips = {
      sound: ['', ''],
      silent: ["throw new Error('empty')", 'return undefined'],
      crashes: ["throw new Error('empty')", 'return this.items[0].value'],
      unfinished: ["'empty'", "'Not implemented'"],
      'other-error': ['new Full()', 'new Error()'],
      stack: ['shift()', 'pop()'],
      'never-clears': ['{ this.items = []; }', '{}'],
    };
    for (const [name, [from, to]] of Object.entries(slips)) {
      writeFileSync(join(out, `${name}.js`), BUFFER.replace(from, to));
      mkdirSync(join(out, name));
      const renamed = tests
        .replace('./circular-buffer', `../${name}`)
        .replace('"CircularBuffer"', `"${name}"`);
      writeFileSync(join(out, name, `${name}.test.ts`), renamed);
    }
    const results = await vitest({ out, slugs: Object.keys(slips) });
    const failing = new Set(named(results, 'failed').map((title) => title.split(' ')[0]));
    expect([...failing]).toEqual(Object.keys(slips).slice(1));
    expect(named(results, 'passed').filter((title) => title.startsWith('sound'))).toHaveLength(14);
  },
  SLOW,
);

const toy = (...cases) => ['--suite', join(folder(dataFile(...cases)), 'data')];

test.each([
  [{}, 'ppppffffff'],
  [{ type: 'TypeError' }, 'fpffffffff'],
  [{ checkMessage: true }, 'fppfffffff'],
  [{ type: 'RangeError', checkMessage: true }, 'ffpfffffff'],
])(
  'the refusal %j passes only on a deliberate error of that kind',
  async (refusal, outcomes) => {
    const ways = [
      '{ throw new Error("x is not a function"); }',
      '{ throw new TypeError("too big"); }',
      '{ throw new RangeError("too big"); }',
      '{ throw new RangeError("too small"); }',
      '{ throw new Error("Not implemented"); }',
      'undefined.length',
      'missing()',
      'Array(-1)',
      'echo(8)',
      '1',
    ];
    const cases = ways.map((_, n) => dataCase(n, { n }, { error: 'too big' }));
    const track = await generated({ refusal }, ...toy(...cases));
    writeFileSync(
      join(track.out, 'toy/toy.ts'),
      `export const echo = (n) => [${ways.map((way) => `() => ${way}`)}][n]();`,
    );
    expect((await vitest(track)).map(({ status }) => status[0]).join('')).toBe(outcomes);
  },
  SLOW,
);

test('text from the data stays a literal', async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not be taken for a template.
  const text = '"\'`\\ */ \n ${a} $0 {{ b }} {% c %} \u2028\ufeff😀';
  const track = await generated({}, ...toy(dataCase(1, { class: text }, text, { description: text })));
  writeFileSync(join(track.out, 'toy/toy.ts'), `export const echo = () => ${JSON.stringify(text)};`);
  expect(await vitest(track)).toMatchObject([{ title: text, status: 'passed' }]);
});

test('a track chooses Jest, and a method that it reads as an attribute still refuses', async (context) => {
  needsUpstream(context);
  const settings = {
    options: { framework: 'jest', importExtension: '.ts', skipAfterFirst: true },
    exercises: { 'bank-account': { calls: { balance: { attribute: true } } } },
  };
  const { out } = await generated(settings, '--exercise', 'bank-account');
  const text = readFileSync(join(out, 'bank-account/bank-account.test.ts'), 'utf8');
  expect(text).toContain('xit } from "@jest/globals";\nimport { BankAccount } from "./bank-account.ts";');
  expect([text.match(/^ +it\(/gm).length, text.match(/^ +xit\(/gm).length]).toEqual([1, 16]);
  expect(text).toMatch(/account.close\(\);\s+expectRejection\(\(\) => account.balance\);/);
});

test.each([
  [{ options: { framework: 'mocha' } }, 'options.framework: must be one of "vitest", "jest"'],
  [{ exercises: { toy: { options: { defaultexport: 'echo' } } } }, /no such option.*defaultExport/],
])('the mistake in %j is named', async (settings, message) => {
  const out = folder({ 'codegen.json': { settingsVersion: 1, ...settings } });
  const outcome = await exercism([
    'codegen',
    '--lang',
    'typescript',
    '--out',
    out,
    ...toy(dataCase(1, {}, 1)),
  ]);
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
