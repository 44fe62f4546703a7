import { describe, expect, test } from 'vitest';
import { causesOf } from '../src/causes/causes.js';
import { crash, echo, fuzz, newFile, run, shout, sound } from './toy.ts';

const refuse = (message) => {
  throw new Error(message);
};
const marks = { crosscheck: async () => ({ traits: ({ input }) => input.match(/[!?#*]/g) ?? [] }) };
const summaryOf = ({ report }) =>
  report.causes.map(({ harm, count, example }) => `${harm} ${count} ${example.input}`);

describe('run', () => {
  const words = [...'abcdefghijklmnop'];
  const marked = [...'!?#*'].flatMap((mark) => [`long${mark}`, mark, `${mark}er`]);
  const cases = [...words, ...marked].flatMap((text, index) => [
    shout(text, { id: `s${index}` }),
    echo(text, { id: `e${index}` }),
  ]);
  const withBugs = (operation) => (text) => {
    if (text.includes('#')) refuse(`cannot take ${text} here`);
    if (text.includes('*')) crash();
    return operation(text).replace('!', '.').replace('?', '');
  };
  const buggy = { shout: withBugs(sound.shout), echo: withBugs(sound.echo) };

  test('gives each bug once, across operations, worst first and with its smallest case', async () => {
    expect(summaryOf(await run(cases, buggy, {}, marks))).toEqual([
      'wrong-answer 6 !',
      'wrong-answer 6 ?',
      'crash 6 *',
      'refused 6 #',
    ]);
  });

  test('puts every failure under one cause, even where the report has lost the evidence', async () => {
    const { report } = await run(cases, buggy, {}, marks);
    const failed = report.results.filter(({ status }) => status !== 'pass').map(({ id }) => id);
    const listed = causesOf({ ...report, causes: undefined }).flatMap((cause) => cause.cases);
    expect(listed.sort()).toEqual(failed.sort());
  });

  test('does not tell cases apart by their UUIDs', async () => {
    const named = [...'abcdefghi'].map((text, index) =>
      echo(text, { id: `echo/${'00000000-0000-0000-0000-000000000000'.replaceAll('0', index)}` }),
    );
    const wrong = (text) => ('ab'.includes(text) ? 'z' : text);
    expect(summaryOf(await run(named, { echo: wrong }))).toEqual(['wrong-answer 2 a']);
  });

  test('keeps apart refusals whose reasons have no word in common', async () => {
    const twice = (text) => (text.includes('!') ? refuse(text === '!' ? 'too short' : 'bad mark') : text);
    expect(summaryOf(await run(cases, { ...sound, echo: twice }, {}, marks))).toEqual([
      'refused 2 !er',
      'refused 1 !',
    ]);
  });

  test('quotes a description as the test that fails, since it may state the rule', async () => {
    const { report } = await run([echo('A', { description: 'Capitals are kept.' })], { echo: () => 'a' });
    expect(report.causes.map(({ title }) => title)).toEqual([
      'Wrong output, failing the test "Capitals are kept"',
    ]);
  });

  test('has no cause for a known failure', async () => {
    expect(summaryOf(await run(cases, buggy, { baseline: newFile(), updateBaseline: true }, marks))).toEqual(
      [],
    );
  });
});

describe('fuzz', () => {
  const onBang = (bug) => ({
    ...sound,
    shout: (text) => (text.includes('!') ? bug(text) : sound.shout(text)),
  });

  test('shrinks a refusal whose message repeats words of the input', async () => {
    const { findings } = await fuzz(onBang((text) => refuse(`no good: ${text.replace(/\W/g, ' ')}`)));
    expect(findings.map(({ input, finding }) => [input, finding.also])).toEqual([['!', []]]);
  });

  test('gives one cause, at its worst, for a bug that both refuses and garbles', async () => {
    const { report } = await fuzz(onBang((text) => (text.length % 2 ? refuse('no') : 'wrong')));
    expect(report.causes.map(({ harm }) => harm)).toEqual(['wrong-answer']);
  });

  test('keeps apart two bugs with other traits that give the same message', async () => {
    const picky = (text) => (/^[!?]/.test(text) ? refuse('this text could not be read') : text);
    const { findings } = await fuzz({ ...sound, echo: picky }, { runs: 600 });
    expect(findings.map(({ finding }) => finding.traits.join()).sort()).toEqual(['!', '?']);
  });

  test('a known crash does not cover another with the same traits', async () => {
    const baseline = newFile();
    await fuzz(onBang(crash), { baseline, updateBaseline: true });
    expect((await fuzz(onBang(crash), { baseline, seed: 2 })).verdict).toBe(0);
    const twice = onBang((text) => (text.length > 3 ? null.size : crash()));
    expect((await fuzz(twice, { baseline, seed: 2 })).verdict).toBe(1);
  });
});
