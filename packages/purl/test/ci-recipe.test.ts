import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, start } from '../../../tools/testing/harness.ts';

test('the commands of the CI page work as they stand', async () => {
  const cwd = folder({ 'conformance.mjs': 'export const roundtrip = (text) => text;' });
  const lines = readFileSync(join(ROOT, 'docs/ci.md'), 'utf8').match(/npx conformkit-purl .*/g);
  const script = lines
    .flatMap((line) =>
      line.includes('matrix.shard') ? [1, 2, 3].map((shard) => line.replace(/\$\{\{.*?\}\}/g, shard)) : line,
    )
    .map((line) => line.replace('npx conformkit-purl', 'node "$KIT"'))
    .join('\n');
  const env = { KIT: join(ROOT, 'packages/purl/bin/conformkit-purl.js'), GITHUB_STEP_SUMMARY: 'summary.md' };
  const { code, stderr } = await start('sh', ['-ec', script], { cwd, env });
  expect(code, stderr).toBe(0);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  expect(read('summary.md')).toContain('| known |');
  expect(read('results/junit.xml')).toContain('failures="0"');
  expect(read('results/report.html')).toContain('<!doctype html>');
  expect(read('results/badge.svg')).toContain('#9a6700');
});
