// Pastes printed commands into a shell, in an empty folder.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { conformkit, folder, start } from '../../../tools/testing/harness.ts';

const DRIVER = `"${process.execPath}" "${join(import.meta.dirname, 'fixtures/garbling-driver.js')}"`;
const QUICK = ['--seed', '1', '--runs', '8', '--shrink-time', '0.05', '--strict'];
const failureOf = ({ op, input, files, status, kind, actual }) => ({
  op,
  input,
  files,
  status,
  kind,
  actual,
});

describe.skipIf(process.platform === 'win32').each(['fuzz', 'crosscheck'])('the command of %s', (name) => {
  test.each([['purl'], ['cache-digest'], ['sbe'], ['ledger'], ['exercism', '--exercise', 'leap']])(
    'runs one case, which fails in the same way, in %s',
    async (kit, ...flags) => {
      const cwd = folder();
      const words = [name, '--driver', `${DRIVER} ${kit}`, ...QUICK, ...flags];
      const { report } = await conformkit(kit).json(words, { cwd });
      const found = report.results.find(({ finding }) => finding);
      const { code, stdout } = await start('sh', ['-c', `${found.rerun} --reporter json`], { cwd });
      expect(JSON.parse(stdout).results.map(failureOf)).toEqual([failureOf(found)]);
      expect([code, readdirSync(cwd)]).toEqual([1, []]);
    },
    60_000,
  );
});
