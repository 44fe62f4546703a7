import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, PEERS } from '../../testing/harness.ts';

test('a peer that cannot run is named and shown as not run', async () => {
  const out = folder();
  const args = ['--no-install', '--out', out, 'hledger', 'exercism'];
  const { code, stdout } = await command(join(PEERS, 'scoreboard.js'))(args, { env: { PATH: out } });
  expect(code).toBe(0);
  expect(stdout).toMatch(/hledger +no verdict: not run: it needs the program python3/);
  expect(stdout).toMatch(/javascript-track +no verdict: not run: it needs a checkout/);
  expect(readFileSync(join(out, 'scoreboard.html'), 'utf8')).toContain('not run: it needs a checkout');
});
