import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { reportOf, toy, withCauses } from './toy.ts';

async function markdownOf(...reports) {
  const files = Object.fromEntries(reports.entries());
  const { stdout, stderr } = await toy(['report', ...Object.keys(files), '--reporter', 'markdown'], {
    cwd: folder(files),
  });
  expect(stderr).toBe('');
  return stdout;
}

/** Each row's title, then its cell for each run. */
async function rowsOf(...reports) {
  const lines = (await markdownOf(...reports)).match(/^\| \d+ \|.*/gm);
  return lines.map((line) => line.split(' | ')).map((cells) => [cells[1], ...cells.slice(3, -1)]);
}

const STATUS = { f: 'fail', p: 'pass', u: 'unsupported', k: 'known', d: 'disputed' };
/** A run from the first letters of its statuses on the cases a, b, c and so on. */
function run(name, letters, causes = {}, each = {}) {
  const statuses = Object.fromEntries([...letters].map((letter, index) => ['abcdef'[index], STATUS[letter]]));
  return withCauses(reportOf(name, statuses), causes, each);
}

test('causes share a row by id, or by most of their cases', async () => {
  expect(
    await rowsOf(
      run('w', 'fffpp', { A: 'abc' }),
      run('x', 'ppppf', { A: 'e' }),
      run('y', 'ffppp', { B: 'ab' }),
      run('z', 'ppffp', { C: 'cd' }),
    ),
  ).toEqual([
    ['Bug A', '**3 cases**', '**1 case**', '**2 cases**', 'fails 1 of 4'],
    ['Bug C', 'fails 1 of 2', 'passes', 'passes', '**2 cases**'],
  ]);
});

test('the same id and cases with another harm are another cause, and the worse comes first', async () => {
  expect(
    await rowsOf(
      run('x', 'f', { A: 'a' }, { harm: 'refused' }),
      run('y', 'f', { A: 'a' }, { harm: 'crash' }),
    ),
  ).toEqual([
    ['Bug A', 'fails 1 of 1', '**1 case**'],
    ['Bug A', '**1 case**', 'fails 1 of 1'],
  ]);
});

test('only a run that passes all its cases is shown to be free of a cause', async () => {
  const others = ['pp', 'pu', 'udp', 'pk', ''].map((letters) => run(`on ${letters}`, letters));
  expect(await rowsOf(run('x', 'ff', { A: 'ab' }), ...others)).toEqual([
    ['Bug A', '**2 cases**', 'passes', 'passes 1 of 2', 'not judged', '1 known', 'not judged'],
  ]);
});

test('generated cases with the same id are not taken to be the same case', async () => {
  const fuzzed = (report) => ({ ...report, fuzz: { seed: 1, runs: 1, failures: 1 } });
  expect(await rowsOf(fuzzed(run('x', 'f', { A: 'a' })), fuzzed(run('y', 'f', { B: 'a' })))).toEqual([
    ['Bug A', '**1 case**', 'not found'],
    ['Bug B', 'not found', '**1 case**'],
  ]);
});

test('a bug report has all that is needed to repeat it', async () => {
  const each = {
    actual: 'quiet',
    compared: { expected: 'loud', actual: 'soft' },
    files: { 'plain.txt': 'one\n', 'dos.txt': 'one\r\n' },
    rules: [
      { text: 'Clause 7', url: 'https://example.com/a(b)', note: 'new' },
      { text: 'Other', url: 'javascript:void 0' },
    ],
    rerun: 'toy run --test a',
  };
  const text = await markdownOf(withCauses(reportOf('x', { a: 'fail' }, {}, each), { A: 'a' }));
  for (const part of [
    '````markdown\n# Bug A\n\n- Version: `x 1`\n',
    '- Rule: [Clause 7](https://example.com/a%28b%29) (new); Other\n',
    '**File** `plain.txt`\n\n```text\none\n```',
    '**File** `dos.txt`, as a JSON string\n\n```json\n"one\\r\\n"\n```',
    '**Input**\n\n```json\n"a"\n```\n\n**Expected**\n\n```json\n"A"\n```\n\n**Actual**\n\n```json\n"quiet"\n```',
    '```diff\n- "loud"\n+ "soft"\n```',
    '**To reproduce**\n\n```sh\ntoy run --test a\n```',
  ])
    expect(text).toContain(part);
});

test('markup in a title stays text', async () => {
  const title = 'Drops <b> *x* @me #1 www.example.com a|b, twice';
  const [[shown]] = await rowsOf(run('x', 'f', { A: 'a' }, { title }));
  expect(shown).toBe('Drops `<b>` `*x*` `@me` `#1` `www.example.com` `a\\u007cb,` twice');
});
