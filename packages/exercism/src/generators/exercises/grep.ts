import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Each line is built to match in a known way: by the whole line or a part, in the same case or another. */
const line = fc.record({
  core: fc.constantFrom('same', 'upper', 'other'),
  before: fc.constantFrom('', 'x '),
  after: fc.constantFrom('', ' y'),
});
const file = fc.array(line, { maxLength: 4 });

/** Generated cases of grep. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.constantFrom('cat', 'a cat', 'c.t', 'c(t'),
    fc.subarray(['-n', '-l', '-i', '-v', '-x']),
    file,
    fc.array(file, { maxLength: 2 }),
  )
  .map(([pattern, flags, first, others]) => {
    const has = (flag: string) => flags.includes(flag);
    const cores = { same: pattern, upper: pattern.toUpperCase(), other: 'cut' };
    const files: Record<string, string> = {};
    const output = new Map<string, string>();
    for (const [index, lines] of [first, ...others].entries()) {
      const name = `poem${index + 1}.txt`;
      files[name] = '';
      for (const [at, { core, before, after }] of lines.entries()) {
        const text = before + cores[core] + after;
        files[name] += `${text}\n`;
        const hit = (core === 'same' || (core === 'upper' && has('-i'))) && !(has('-x') && before + after);
        if (hit === has('-v')) continue;
        const parts = [text];
        if (has('-n')) parts.unshift(String(at + 1));
        if (others.length > 0) parts.unshift(name);
        if (has('-l')) output.set(name, name);
        else output.set(`${name}:${at}`, parts.join(':'));
      }
    }
    return {
      property: 'grep',
      input: { pattern, flags, files: Object.keys(files) },
      files,
      expected: [...output.values()],
      traits: [...flags.map((flag) => `flag${flag}`), ...(/[.(]/.test(pattern) ? ['regex-character'] : [])],
    };
  });
