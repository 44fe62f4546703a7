import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { caseFile, good, toy } from './toy.ts';

const moduleWith = (bugs) =>
  join(
    folder({
      'm.mjs': `let calls = 0; export function shout(t) { calls++; ${bugs}; return t.toUpperCase(); }`,
    }),
    'm.mjs',
  );
const findingsOf = ({ results }) => results.filter(({ finding }) => finding);
const fuzz = (bugs, ...flags) =>
  toy.json(['fuzz', '--module', moduleWith(bugs), '--seed', '1', '--runs', '400', ...flags]);
const contentOf = (path) =>
  Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]));

describe('fuzz', () => {
  test('a sound implementation gets no finding, and the seed is printed', async () => {
    const { code, report, stderr } = await toy.json(['fuzz', '--runs', '300']);
    expect([code, report.summary.pass, report.fuzz.failures]).toEqual([0, 300, 0]);
    expect(stderr).toContain(`Seed: ${report.fuzz.seed}`);
  });

  test('two bugs that fail alike are two small findings', async () => {
    const { code, report } = await fuzz('if (/[!?]/.test(t)) return t + "."');
    expect(code).toBe(1);
    expect(
      findingsOf(report)
        .map(({ input }) => input)
        .sort(),
    ).toEqual(['!', '?']);
    expect(findingsOf(report).reduce((sum, { finding }) => sum + finding.count, 0)).toBe(
      report.fuzz.failures,
    );
  });

  test('a rejection, a crash and a hang are findings of their own', async () => {
    const bugs =
      'if (t.includes("!")) process.exit(1); if (t.includes("?")) for (;;); if (t.includes("p")) throw new Error("no " + t.length)';
    const { report } = await fuzz(bugs, '--timeout', '1000', '--runs', '120', '--shrink-time', '20');
    expect(
      findingsOf(report)
        .map(({ input, status }) => `${input} ${status}`)
        .sort(),
    ).toEqual(['! error', '? error', 'p fail']);
  });

  test('a fault that depends on earlier cases is one finding, and says so', async () => {
    const { report } = await fuzz('if (calls === 50) process.exit(1)');
    expect(findingsOf(report).map(({ message }) => message)).toEqual([
      expect.stringContaining('passed on a second try'),
    ]);
  });

  test('--time ends the run, and shrinking has a bound', async () => {
    const slow = moduleWith('return new Promise((done) => setTimeout(done, 100, "wrong"))');
    const { code, report } = await toy.json([
      'fuzz',
      '--module',
      slow,
      '--time',
      '1',
      '--shrink-time',
      '0.05',
      '--seed',
      '1',
    ]);
    expect([code, report.incomplete]).toEqual([1, undefined]);
    expect(report.fuzz.runs).toBeLessThan(12);
  });

  test('an implementation that supports nothing gives no verdict', async () => {
    expect((await toy(['fuzz', '--module', join(folder({ 'm.mjs': '' }), 'm.mjs')])).code).toBe(2);
  });

  test.each([[{}], [{ 'mine.json': caseFile([good('mine')]) }]])(
    '--save adds to %j, repeats nothing, and replays',
    async (files) => {
      const saved = folder(files);
      const [bang, query] = ['!', '?'].map((mark) => `if (t.includes("${mark}")) return ""`);
      await fuzz(bang, '--save', saved);
      const first = contentOf(saved);
      await fuzz(bang, '--save', saved);
      expect(contentOf(saved)).toEqual(first);
      await fuzz(query, '--save', saved);

      const { report } = await toy.json(['run', '--suite', saved, '--module', moduleWith(bang)]);
      expect(report.results.map(({ input, status }) => `${input} ${status}`).sort()).toEqual([
        '! fail',
        '? pass',
        ...(files['mine.json'] ? ['mine pass'] : []),
      ]);
    },
  );

  test("--save refuses another kit's folder before it runs", async () => {
    const saved = folder({ 'manifest.json': { formatVersion: 1, kit: 'other', files: [] } });
    expect(await toy(['fuzz', '--save', saved])).toMatchObject({ code: 2, stdout: '' });
  });
});

describe('generate', () => {
  async function generate(count, seed, out = folder()) {
    await toy(['generate', '--count', String(count), '--seed', String(seed), '--out', out]);
    return out;
  }

  test('writes distinct cases, the same for the same seed', async () => {
    const out = await generate(1500, 7);
    const { results } = (await toy.json(['run', '--suite', out])).report;
    expect(new Set(results.filter(({ status }) => status === 'pass').map(({ input }) => input)).size).toBe(
      1500,
    );
    expect(contentOf(await generate(1500, 7))).toEqual(contentOf(out));
    expect(contentOf(await generate(1500, 8))).not.toEqual(contentOf(out));
  });

  test('replaces its own files and keeps the others', async () => {
    const out = folder({
      'manifest.json': { formatVersion: 1, kit: 'toy', files: ['mine.json'] },
      'mine.json': caseFile([good('mine')]),
    });
    await generate(10, 1, await generate(1500, 1, out));
    expect(readdirSync(out)).toEqual(['generated-0001.json', 'manifest.json', 'mine.json']);
    expect((await toy.json(['run', '--suite', out])).report.summary.pass).toBe(11);
  });

  test('says so when a generator has too few cases', async () => {
    const out = folder();
    const { code, stderr } = await toy(['generate', '--count', '3', '--generator', 'flags', '--out', out]);
    expect(code).toBe(0);
    expect(stderr).toMatch(/ran out of new cases after 2 of 3\.\nWrote 2 cases/);
    expect((await toy.json(['run', '--suite', out])).report.results).toHaveLength(2);
  });
});
