// Builds each starter driver, runs the command that init prints, and checks what it answers. Builds may download.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const TOOLS = { javascript: 'node', python: 'python3', go: 'go', rust: 'cargo', java: 'mvn' };
const cwd = mkdtempSync(join(tmpdir(), 'conformkit-'));
symlinkSync(
  join(import.meta.dirname, '../../packages/conformkit/bin/conformkit.js'),
  join(cwd, 'conformkit'),
);
const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH, npm_lifecycle_event: undefined };
/** @param {string} line */
const shell = (line) => spawnSync(line, { shell: true, cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });

/** @param {string} language */
function check(language) {
  const init = `conformkit purl init --lang ${language} --out "${language} driver's folder"`;
  const written = shell(init);
  assert.equal(written.status, 0, written.stderr);
  const { stdout, stderr } = shell(`${written.stdout.trim().split('\n').at(-1)} --reporter json`);
  assert.ok(stdout, stderr);
  const { summary } = JSON.parse(stdout);
  assert.ok(summary.total > 0 && summary.unsupported === summary.total, JSON.stringify(summary));
  const starter = /^Wrote (.*)/.exec(written.stdout)?.[1];
  assert.ok(starter, `init did not say which file it wrote: ${written.stdout}`);
  appendFileSync(join(cwd, starter), '\n');
  assert.equal(shell(init).status, 2, 'init must not overwrite an edited starter');
}

for (const [language, tool] of Object.entries(TOOLS)) {
  if (shell(`command -v ${tool}`).status !== 0) {
    console.log(`NOT RUN: the ${language} starter needs ${tool}`);
    continue;
  }
  try {
    check(language);
    console.log(`ok    ${language}`);
  } catch (error) {
    console.log(`FAIL  ${language}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
rmSync(cwd, { recursive: true, force: true });
