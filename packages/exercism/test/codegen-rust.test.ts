import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsProgram, needsUpstream, start } from '../../../tools/testing/harness.ts';
import { dataCase, dataFile } from './data.ts';
import { solutionsIn } from './fixtures/solutions.js';

const exercism = conformkit('exercism');
const SLOW = 600_000;
const snake = (slug) => slug.replaceAll('-', '_');

/** Each makes a solution wrong by replacing a part of it. */
const MISTAKES = [
  ['circular-buffer', 'self.items.pop_front();', 'self.items.pop_back();'],
  ['circular-buffer', 'return Err(Error::Full)', 'return Ok(())'],
  ['bank-account', 'amount <= 0 || ', ''],
  [
    'clock',
    '#[derive(Debug, PartialEq)]',
    'impl PartialEq for Clock { fn eq(&self, _: &Self) -> bool { true } } #[derive(Debug)]',
  ],
  ['space-age', '31_557_600.0', '31_536_000.0'],
  ['space-age', '/ period)', '/ period * f64::NAN)'],
  ['anagram', '.rev()', '.chain(candidates)'],
  ['anagram', '.filter(is_anagram)', '.filter(is_anagram).take(1)'],
  ['pov', '.retain(|other| other.label != child.label)', '.clear()'],
  ['pov', '.map(|node|', '.rev().map(|node|'],
  ['hamming', 'return Err(())', 'panic!()'],
  ['hamming', 'return Err(())', 'return Ok(0)'],
  ['accumulate', '.map(accumulator)', '.map(accumulator).rev()'],
  ['baffling-birthdays', '2001-', '2004-'],
  ['baffling-birthdays', '[31, 28,', '[31, 39,'],
];

async function generated(files, ...flags) {
  const cwd = folder(files);
  expect(await exercism(['codegen', '--lang', 'rust', '--out', 'out', ...flags], { cwd })).toMatchObject({
    code: 0,
    stderr: '',
  });
  return join(cwd, 'out');
}

/** Runs the tests of each exercise on a solution, or else on its stub. They are all modules of one crate, to save time. */
async function results(cwd, entries) {
  const modules = entries.map(({ slug, text }, index) => {
    const read = (path) => readFileSync(join(cwd, slug, path), 'utf8');
    const solution = `pub mod ${snake(slug)} {\n${text ?? read('src/lib.rs')}\n}`;
    const tests = `mod tests {\n${read(`tests/${snake(slug)}.rs`)}\nuse super::${snake(slug)};\n}`;
    return `pub mod m${index} {\n${text ? '#[allow(dead_code)]' : ''}${solution}\n${tests}\n}`;
  });
  writeFileSync(join(cwd, 'all.rs'), modules.join('\n'));
  expect(await start('rustc', ['--edition', '2024', '--test', 'all.rs'], { cwd })).toMatchObject({
    code: 0,
    stderr: '',
  });
  const { stdout } = await start(join(cwd, 'all'), ['--include-ignored'], {
    cwd,
    env: { RUST_BACKTRACE: '0' },
  });
  const verdicts = entries.map(() => []);
  for (const [, index, verdict] of stdout.matchAll(/^test m(\d+)::\S+ \.\.\. (\w+)$/gm))
    verdicts[index].push(verdict);
  return { verdicts, stdout };
}

test(
  'the whole track compiles without warnings, is formatted, and tells right solutions from stubs and wrong ones',
  async (context) => {
    needsUpstream(context);
    needsProgram(context, 'rustc');
    needsProgram(context, 'rustfmt');
    const cwd = await generated({});
    const slugs = readdirSync(cwd).filter((name) => name !== 'codegen.json');
    expect(slugs).toHaveLength(142);
    const files = slugs.flatMap((slug) => [`${slug}/src/lib.rs`, `${slug}/tests/${snake(slug)}.rs`]);
    expect(await start('rustfmt', ['--edition', '2024', '--check', ...files], { cwd })).toMatchObject({
      code: 0,
      stdout: '',
    });

    const right = solutionsIn('rust');
    const wrong = MISTAKES.map(([slug, part, replacement]) => ({
      slug,
      text: right.find((solution) => solution.slug === slug).text.replace(part, replacement),
    }));
    const { verdicts, stdout } = await results(cwd, [...slugs.map((slug) => ({ slug })), ...right, ...wrong]);
    const onStubs = verdicts.splice(0, slugs.length);
    expect(onStubs.map((list) => [...new Set(list)].join())).toEqual(slugs.map(() => 'FAILED'));
    expect(onStubs.flat().length).toBeGreaterThan(2240);
    expect(stdout.match(/^not yet implemented/gm)).toHaveLength(onStubs.flat().length);
    for (const { slug } of right) expect([...new Set(verdicts.shift())], slug).toEqual(['ok']);
    for (const mistake of MISTAKES) expect(verdicts.shift(), mistake.join(' ')).toContain('FAILED');
  },
  SLOW,
);

test(
  'cargo runs an exercise whose data has keywords, odd text and mixed types',
  async (context) => {
    needsProgram(context, 'cargo');
    const text = '"\\ \b\f\0\n {a} $value {{ b }} \u202e\ufeff😀';
    const input = { type: text, fn: { match: 1, ref: 0.5 }, items: [1, 'a', null, [true], { k: 1.5 }] };
    const cases = ['echo', 'loop', '1 more', text].map((description, n) =>
      dataCase(
        n,
        { ...input, fn: n === 0 ? { match: 1 } : { match: 1, ref: n / 2 } },
        [...text].map((letter) => letter.codePointAt(0)),
        { description },
      ),
    );
    const cwd = join(await generated(dataFile(...cases), '--suite', 'data'), 'toy');
    const stub = readFileSync(join(cwd, 'src/lib.rs'), 'utf8');
    const body = 'let _ = (fn_.match_, fn_.ref_, items); type_.chars().map(|letter| letter as i64).collect()';
    writeFileSync(join(cwd, 'src/lib.rs'), stub.replace(/todo!.*/, body));
    const { stdout, stderr } = await start('cargo', ['test', '--offline', '--quiet', '--test', 'toy'], {
      cwd,
    });
    expect(stderr).toBe('');
    expect(stdout).toContain('1 passed; 0 failed; 3 ignored');
  },
  SLOW,
);

test(
  "a track's settings make a refusal None, or a variant of its error with a message",
  async (context) => {
    needsProgram(context, 'rustc');
    const cases = ['first', 'second'].map((property, n) => dataCase(n, { n }, { error: 'no' }, { property }));
    const calls = {
      first: { result: 'int', refusal: { style: 'none' } },
      second: {
        result: 'int',
        refusal: { messages: { no: { type: 'Error::TooLarge', message: 'too large' } } },
      },
    };
    const settings = { settingsVersion: 1, exercises: { toy: { calls } } };
    const cwd = await generated({ ...dataFile(...cases), 'out/codegen.json': settings }, '--suite', 'data');
    const solution = (option, variant, message) => ({
      slug: 'toy',
      text: `#[derive(Debug)] pub enum Error { TooLarge, Other }
      impl std::fmt::Display for Error { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { write!(f, "${message}") } }
      pub fn first(_: i64) -> Option<i64> { ${option} }
      pub fn second(_: i64) -> Result<i64, Error> { Err(Error::${variant}) }`,
    });
    const { verdicts } = await results(cwd, [
      { slug: 'toy' },
      solution('None', 'TooLarge', 'too large'),
      solution('Some(1)', 'Other', 'too large'),
      solution('panic!()', 'TooLarge', 'no'),
    ]);
    expect(verdicts.map(String)).toEqual(['FAILED,FAILED', 'ok,ok', 'FAILED,FAILED', 'FAILED,FAILED']);
  },
  SLOW,
);

test(
  'the tests match regular expressions as JavaScript does',
  async (context) => {
    needsProgram(context, 'rustc');
    const patterns = [
      '^[a-z]+$',
      '^\\d{2}-(0[1-9]|1[0-2])$',
      'b',
      '^(ab|a)*b?$',
      '^[^a\\d]{2,}',
      'a.c|^$',
      '^\\w{1,2}\\s\\.',
    ];
    const texts = ['', 'a', 'abc', 'abab', 'aB', '12-09', '12-13', '112-10', 'xyz', 'x1', 'a_ .', 'abc .'];
    const checks = patterns.flatMap((pattern) =>
      texts.map(
        (text) => `assert_eq!(matches_pattern("${text}", r"${pattern}"), ${new RegExp(pattern).test(text)});`,
      ),
    );
    const matcher = readFileSync(join(import.meta.dirname, '../templates/rust/pattern.liquid'), 'utf8');
    const cwd = folder({ 'main.rs': `${matcher}\nfn main() {\n${checks.join('\n')}\n}` });
    await start('rustc', ['--edition', '2024', 'main.rs'], { cwd });
    expect(await start(join(cwd, 'main'), [], { cwd })).toMatchObject({ code: 0, stderr: '' });
  },
  SLOW,
);
