import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFORMKIT, execute, hasGnuTime, inFolder, NotRun, peaks, race } from './measure.js';

/** @import { Row } from './measure.js' */

const DRIVER = `"${process.execPath}" "${join(import.meta.dirname, 'fixtures/purl-driver.js')}"`;

/** @param {number} count */
const purls = (count) => Array.from({ length: count }, (_, n) => `pkg:npm/name-${n}@1.0.0`);

/** @param {string[]} words */
const purl = (...words) => execute(process.execPath, CONFORMKIT, 'purl', ...words);

/**
 * The two cases that crosscheck makes of a PURL, with their answers.
 * @param {string} input
 * @param {number} n
 */
function casesOf(input, n) {
  const components = { type: 'npm', name: `name-${n}`, version: '1.0.0' };
  return [
    { id: `p${n}`, description: 'A parse.', op: 'parse', input, expected: components },
    { id: `r${n}`, description: 'A round trip.', op: 'roundtrip', input, expected: input },
  ];
}

/** @returns {Promise<Row[]>} */
export function againstTwoRuns() {
  return inFolder(async (folder) => {
    const [list, suite] = [join(folder, 'purls.txt'), join(folder, 'cases.json')];
    const inputs = purls(10_000);
    writeFileSync(list, inputs.join('\n'));
    writeFileSync(suite, JSON.stringify({ formatVersion: 1, kit: 'purl', cases: inputs.flatMap(casesOf) }));
    const { ours, theirs } = await race(3, {
      ours: () => purl('crosscheck', list, '--driver', DRIVER, '--against', DRIVER),
      theirs: () => [1, 2].map(() => purl('run', '--suite', suite, '--driver', DRIVER)),
    });
    return [
      { name: 'time for 10,000 PURLs ÷ a run on each side', ratio: ours / theirs, atMost: 1, ours, theirs },
    ];
  });
}

/** @returns {Promise<Row[]>} */
export function memory() {
  if (!hasGnuTime) throw new NotRun('needs GNU time');
  return inFolder(async (folder) => {
    const module = join(import.meta.dirname, 'fixtures/purl-module.js');
    /** @param {number} count */
    const sized = (count) => {
      const list = join(folder, `${count}.txt`);
      writeFileSync(list, purls(count).join('\n'));
      return () => purl('crosscheck', list, '--module', module);
    };
    const { few, many } = await race(1, { few: sized(100_000), many: sized(1_000_000) });
    const ratio = Number(peaks.get('many')) / Number(peaks.get('few'));
    return [
      { name: 'peak memory for a million PURLs ÷ 100,000', ratio, atMost: 1.2, ours: many, theirs: few },
    ];
  });
}
