// Runs the commands in the tutorial, the README and the kits' pages, and compares their output with what the pages show.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, needsPeer, PEERS, ROOT, start } from '../../../tools/testing/harness.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

function installKit(cwd, kit = 'purl') {
  const command = `conformkit-${kit}`;
  link(join(ROOT, `packages/${kit}/bin/${command}.js`), join(cwd, 'node_modules/.bin', command));
}

/** Tests have no network, so each install command is replaced by links to what the workspace already has. */
const INSTALLS = {
  'npm install --save-dev --save-exact @conformkit/purl @conformkit/suite-purl': installKit,
  'python3 -m venv .venv && .venv/bin/pip install packageurl-python==0.17.6': (cwd) =>
    link(join(PEERS, '.installed/python'), join(cwd, '.venv')),
  'npm install --save-dev @conformkit/purl packageurl-js@2.0.1': (cwd) => {
    installKit(cwd);
    link(join(PEERS, 'node_modules/packageurl-js'), join(cwd, 'node_modules/packageurl-js'));
  },
};

const shell = (line, cwd) =>
  start('sh', ['-c', line], {
    cwd,
    env: { npm_config_offline: 'true', npm_config_update_notifier: 'false' },
  });

/** The output must be exactly what is shown, where `…` stands for anything. */
function patternOf(shown) {
  const parts = shown.split(/…\n?/).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's');
}

/** Writes each block that has `file=NAME`, and runs each `console` block. Returns the commands that ran. */
async function follow(page, cwd) {
  const ran = [];
  let last = { code: 0 };
  for (const [, info, body] of read(ROOT, page).matchAll(/^```(.+)\n([\s\S]*?)^```$/gm)) {
    const file = /file=(\S+)/.exec(info)?.[1];
    if (file) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), body);
    }
    if (info !== 'console') continue;
    for (const [, line, shown] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      ran.push(line);
      if (line in INSTALLS) {
        INSTALLS[line](cwd);
        continue;
      }
      expect(line, 'an install command needs an entry in INSTALLS').not.toMatch(/\binstall\b/);
      last = await shell(line.replace('$?', last.code), cwd);
      expect(last.stdout, `${line}\n${last.stderr}`).toMatch(patternOf(shown));
      if (shown === '') expect(last.code, last.stderr).toBe(0);
    }
  }
  return ran;
}

test('the tutorial works from an empty folder to the CI job', async (context) => {
  needsPeer(context, '.installed/python/bin/python');
  const cwd = folder();
  const ran = await follow('docs/tutorial.md', cwd);
  expect(ran.filter((line) => line === 'echo $?')).toHaveLength(3);

  const steps = read(cwd, '.github/workflows/conformance.yml').match(/(?<=- run: ).*/g);
  const check = steps.pop();
  expect(steps).toEqual(['npm ci', ran.find((line) => line.includes('pip install'))]);
  expect((await shell(check, cwd)).code).toBe(0);
  expect(read(cwd, 'junit.xml')).toContain('failures="0"');
}, 120_000);

test("the README's first example prints what it shows", async (context) => {
  needsPeer(context, 'node_modules/packageurl-js');
  expect(await follow('README.md', folder())).toContain('npx conformkit-purl run --module conformance.mjs');
});

test.for([
  ['purl', 'packageurl-js'],
  ['cache-digest', 'cache-digest-immutable'],
])("the example on the %s kit's page prints what it shows", async ([kit, library], context) => {
  needsPeer(context, `node_modules/${library}`);
  const cwd = folder();
  installKit(cwd, kit);
  link(join(PEERS, 'node_modules', library), join(cwd, 'node_modules', library));
  expect(await follow(`docs/${kit}.md`, cwd)).not.toEqual([]);
});
