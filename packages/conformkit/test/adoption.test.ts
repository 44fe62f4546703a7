import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { conformkit, folder, needsPeer, PEERS, ROOT, start } from '../../../tools/testing/harness.ts';

const purl = conformkit('purl');
const LIBRARY = JSON.stringify(pathToFileURL(join(PEERS, 'purl/packageurl-js.mjs')).href);

const wrapper = (parse = '', build = 'build') => `import * as library from ${LIBRARY};
export function parse(text) { ${parse}; return library.parse(text); }
export const ${build} = library.build;
export const roundtrip = library.roundtrip;`;

const REGRESSIONS = {
  'a known rejection becomes a crash': wrapper('if (text.includes("%25")) text.missing.length'),
  'a hang': wrapper('if (text.includes("%25")) for (;;)'),
  'a lost operation': wrapper('', 'Build'),
  'a new bug': wrapper('text = text.replace(/#.*/, "")'),
};

test('packageurl-js is green with a baseline, and red on each regression', {
  timeout: 300_000,
}, async (context) => {
  needsPeer(context, 'node_modules/packageurl-js');
  const cwd = folder({ 'conformance.mjs': wrapper() });
  const shared = ['--module', 'conformance.mjs', '--baseline', 'known.json'];
  const [run, fuzz] = [
    ['run', ...shared],
    ['fuzz', ...shared, '--seed', '1', '--runs', '150'],
  ];
  for (const args of [[...run, '--update-baseline'], [...fuzz, '--update-baseline'], run, fuzz])
    expect((await purl(args, { cwd })).code, args.join(' ')).toBe(0);

  const [, program] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/api.md'), 'utf8'));
  writeFileSync(join(cwd, 'program.mjs'), `${program}console.error(JSON.stringify(report));`);
  const installed = folder();
  for (const name of ['core', 'purl']) symlinkSync(join(ROOT, 'packages', name), join(installed, name));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(installed, join(cwd, 'node_modules/@conformkit'));
  const fromCode = await start(process.execPath, ['program.mjs'], { cwd });
  const { report } = await purl.json(run, { cwd });
  for (const result of report.results) delete result.rerun;
  expect([fromCode.code, JSON.parse(fromCode.stderr)]).toEqual([0, report]);

  for (const [name, source] of Object.entries(REGRESSIONS)) {
    writeFileSync(join(cwd, 'conformance.mjs'), source);
    const limit = name === 'a hang' ? ['--timeout', '300'] : [];
    const codes = [
      await purl([...run, ...limit, '--fail-fast'], { cwd }),
      await purl([...fuzz, ...limit, '--shrink-time', '0.2'], { cwd }),
    ];
    expect(
      codes.map(({ code }) => code),
      name,
    ).toEqual([1, 1]);
  }
});
