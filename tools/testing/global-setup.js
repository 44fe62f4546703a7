// Tests run the built packages, so vitest builds before every run. Turbo skips what has not changed.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

/** Builds, and gives the output if that fails. */
function build() {
  // Turbo looks for pnpm on the PATH, and the root package installs one.
  const env = { ...process.env, PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH };
  const args = ['tools/pipeline/task.js', 'build'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8' });
  return status === 0 ? '' : `The build failed, so no test can run.\n${stdout}${stderr}`;
}

/** @param {import('vitest/node').TestProject} project */
export default function setup(project) {
  const failure = build();
  if (failure && !project.vitest.config.watch) throw new Error(failure);
  // Throwing would end watch mode, so there file-setup.js fails each test file instead.
  project.provide('buildFailure', failure);
  project.onTestsRerun(() => {
    project.provide('buildFailure', build());
    for (const { moduleGraph } of Object.values(project.vite.environments)) moduleGraph.invalidateAll();
  });
}
