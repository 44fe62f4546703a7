// Runs the tests of many Rust exercises as modules of one crate, which takes a fraction of the time that cargo would.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} folder
 * @param {string} slug
 */
function moduleOf(folder, slug) {
  const [, crate] = readFileSync(join(folder, slug, 'Cargo.toml'), 'utf8').match(/^name = "(.*)"/m) ?? [];
  const [file] = readdirSync(join(folder, slug, 'tests'));
  return `mod ${slug.replaceAll('-', '_')} {
    #[path = ${JSON.stringify(join(folder, slug, 'src/lib.rs'))}] pub mod ${crate};
    mod generated { use super::${crate}; include!(${JSON.stringify(join(folder, slug, 'tests', String(file)))}); }
  }`;
}

/**
 * An exercise that does not compile fails, and the rest are compiled again without it.
 * @type {import('./track-runners.js').Runner['run']}
 */
export function rustTest(folder, slugs) {
  const options = /** @type {const} */ ({ cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  writeFileSync(join(folder, 'all.rs'), slugs.map((slug) => moduleOf(folder, slug)).join('\n'));
  const flags = ['--edition=2024', '--test', '--cap-lints=allow', '--error-format=short'];
  const { status, stderr, error } = spawnSync('rustc', [...flags, 'all.rs'], options);
  if (error) throw error;
  if (status !== 0) {
    const broken = slugs.filter((slug) => stderr.includes(`${join(folder, slug)}/`));
    if (broken.length === 0) throw new Error(stderr);
    const others = slugs.filter((slug) => !broken.includes(slug));
    const { tests, output } = rustTest(folder, others);
    const failed = broken.map((slug) => ({ slug, name: 'compiling', outcome: 'fail' }));
    return { tests: [...failed, ...tests], output: stderr + output };
  }
  const { stdout } = spawnSync(join(folder, 'all'), ['--include-ignored', '::generated::'], options);
  if (!/^test result: /m.test(stdout)) throw new Error(`the tests crashed after:\n${stdout.slice(-500)}`);
  const tests = [...stdout.matchAll(/^test (\w+)::generated::(\w+) \.\.\. (\w+)$/gm)].map(
    ([, module = '', name = '', word]) => ({
      slug: module.replaceAll('_', '-'),
      name,
      outcome: word === 'ok' ? 'pass' : 'fail',
    }),
  );
  return { tests, output: stdout.replace(/^test .* ok\n/gm, '') };
}
