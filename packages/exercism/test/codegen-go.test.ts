import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  conformkit,
  folder,
  needsProgram,
  needsUpstream,
  ROOT,
  start,
} from '../../../tools/testing/harness.ts';
import { dataCase, dataFile } from './data.ts';

const exercism = conformkit('exercism');
const SLOW = 600_000;

async function generated(settings, ...flags) {
  const out = folder({ 'codegen.json': { settingsVersion: 1, ...settings } });
  expect(await exercism(['codegen', '--lang', 'go', '--out', out, ...flags])).toMatchObject({ code: 0 });
  return out;
}

/** The names of the subtests that pass, and of those that fail. */
async function outcomes(cwd) {
  const { stdout, stderr } = await start('go', ['test', '-v', './...'], { cwd });
  expect(stderr).toBe('');
  const named = (word) =>
    [...stdout.matchAll(new RegExp(`--- ${word}: \\w+/(\\S+)`, 'g'))].map(([, name]) => name);
  return { passed: named('PASS').sort(), failed: named('FAIL').sort() };
}

test(
  'every exercise passes go vet and gofmt',
  async (context) => {
    needsUpstream(context);
    needsProgram(context, 'go');
    const cwd = await generated({});
    expect(await start('go', ['vet', './...'], { cwd })).toMatchObject({ code: 0, stderr: '' });
    expect(await start('gofmt', ['-l', '.'], { cwd })).toMatchObject({ code: 0, stdout: '' });
  },
  SLOW,
);

test(
  "the Go track's settings fit the canonical data",
  async (context) => {
    needsUpstream(context);
    const cwd = await generated(
      JSON.parse(readFileSync(join(ROOT, 'tools/peers/exercism/go-track.json'), 'utf8')),
    );
    expect(readFileSync(join(cwd, 'clock/go.mod'), 'utf8')).toMatch(/^module clock\n/);
  },
  SLOW,
);

test(
  'each kind of check passes the right answer and fails a wrong one',
  async (context) => {
    needsProgram(context, 'go');
    // For each kind: the step, and the arguments that make it right and wrong.
    const kinds = {
      list: ['Same([1, 2]) == ?', '[1, 2]', '[2, 1]'],
      empty: ['Nothing() == ?', '[]', '[0]'],
      nested: ['Nested([[[1], []]]) == ?', '[[[1], []]]', '[[[1], [], []]]'],
      flag: ['IsSmall(?) == false', '9', '1'],
      holds: ['assert IsSmall(?)', '1', '9'],
      error: ['refuse new Gate().Open(?)', '1', '0'],
      cause: ['refuse new Gate().Open(?)', '1', '2'],
      message: ['refuse new Gate().Open(?)', '1', '3'],
      unexpected: ['assert new Gate().Open(?) == 0', '0', '1'],
      ok: ['refuse Find(?)', '0', '1'],
    };
    const extra = Object.entries(kinds).flatMap(([kind, [step, right, wrong]]) => [
      { description: `right ${kind}`, steps: [step.replace('?', right)] },
      { description: `wrong ${kind}`, steps: [step.replace('?', wrong)] },
    ]);
    // The text looks like Go, and must neither become code nor add an import.
    const text = '"`\\ */ \n %d math.Pi sameContent {{ b }}\u2028\ufeff😀';
    const cases = [
      dataCase(1, { text }, text, { description: 'right text' }),
      dataCase(2, { text }, 'other', { description: 'wrong text' }),
      dataCase(3, { text: 'a' }, { error: 'no' }, { description: 'wrong table error' }),
      dataCase(4, { items: [1, 1, 2] }, [2, 1, 1], { description: 'right shuffle', property: 'same' }),
      dataCase(5, { items: [1, 1, 2] }, [2, 2, 1], { description: 'wrong shuffle', property: 'same' }),
      dataCase(6, { rows: [[1, 2], [3]] }, [[3], [1, 2]], { description: 'right rows', property: 'rows' }),
      dataCase(7, { rows: [[1, 2], [3]] }, [[3], [2, 1]], { description: 'wrong rows', property: 'rows' }),
      dataCase(8, { n: 3 }, 1, { description: 'right near', property: 'near' }),
      dataCase(9, { n: 2 }, 1, { description: 'wrong near', property: 'near' }),
      dataCase(10, { n: 0 }, 1, { description: 'wrong NaN', property: 'near' }),
    ];
    const toy = {
      names: { same: 'Shuffled' },
      compare: { same: { unordered: [''] }, rows: { unordered: [''] }, near: { tolerance: 0.4 } },
      calls: { Open: { refusal: { type: 'ErrShut', message: 'shut' } }, Find: { refusal: { style: 'ok' } } },
      extra,
    };
    const cwd = await generated({ exercises: { toy } }, '--suite', join(folder(dataFile(...cases)), 'data'));
    expect((await outcomes(cwd)).passed).toEqual([]);
    writeFileSync(
      join(cwd, 'toy/toy.go'),
      `package toy
      import ("errors"; "fmt")
      var ErrShut = errors.New("shut")
      type Gate struct{}
      func NewGate() *Gate { return &Gate{} }
      func (*Gate) Open(n int) (int, error) {
        return 0, []error{nil, ErrShut, errors.New("shut"), fmt.Errorf("very %w", ErrShut)}[n]
      }
      func Echo(text string) (string, error) { return text, nil }
      func Same(items []int) []int { return items }
      func Shuffled(items []int) []int { return items }
      func Rows(rows [][]int) [][]int { return rows }
      func Near(n int) float64 { return float64(n*n-n) / float64(n*n) }
      func Nothing() []int { return nil }
      func Nested(items [][][]int) [][][]int { return items }
      func IsSmall(n int) bool { return n < 5 }
      func Find(n int) bool { return n > 0 }`,
    );
    const names = [...extra, ...cases].map(({ description }) => description.replaceAll(' ', '_')).sort();
    expect(await outcomes(cwd)).toEqual({
      passed: names.filter((name) => name.startsWith('right')),
      failed: names.filter((name) => name.startsWith('wrong')),
    });
  },
  SLOW,
);
