import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, needsPeer, needsProgram, PEERS, PYTHON, start } from '../../../tools/testing/harness.ts';

const request = (file) => JSON.stringify({ id: 1, op: 'load', input: { file } });

test.for([
  ['ledger', 1, 'While parsing file "a", line 1:\nError: Invalid date', 'output'],
  ['ledger', 0, 'While parsing file "a", line 1:\nError: The last of 256 errors', 'output'],
  ['ledger', 1, 'While parsing file "a", line 1:\nError: Assertion failed in "amount.cc", line 9', 'crash'],
  ['ledger', 1, 'While parsing file "a", line 1:\nError: std::bad_alloc', 'crash'],
  ['ledger', 127, 'error while loading shared libraries', 'crash'],
  ['hledger', 1, 'hledger: a:1:1:\nunexpected end of input', 'output'],
  ['hledger', 1, 'hledger: Prelude.head: empty list', 'crash'],
  ['hledger', 1, '', 'crash'],
])('%s exits with %i and says %j: %s', async ([tool, code, message, key], context) => {
  needsProgram(context, 'python3');
  const bin = folder({ [tool]: `#!/bin/sh\necho '${message}' >&2\nexit ${code}\n` });
  chmodSync(join(bin, tool), 0o755);
  const { stdout } = await start('python3', [`${PEERS}/ledger/journal_driver.py`, tool], {
    input: request('a'),
    env: { PATH: bin + delimiter + process.env.PATH },
  });
  const replies = {
    crash: expect.stringContaining(message),
    output: { errors: [{ phase: 'parse', message }] },
  };
  expect(JSON.parse(stdout)).toEqual({ id: 1, [key]: replies[key] });
});

test('an exception that Beancount catches in a plugin is a crash', async (context) => {
  needsPeer(context, '.installed/python/bin/bean-check');
  const cwd = folder({
    'a.beancount': 'plugin "broken"\n',
    'broken.py': '__plugins__ = ["run"]\ndef run(entries, options):\n    return None.entries\n',
  });
  const { stdout } = await start(PYTHON, [`${PEERS}/ledger/beancount_driver.py`], {
    input: request(join(cwd, 'a.beancount')),
    env: { PYTHONPATH: cwd },
  });
  expect(JSON.parse(stdout).crash).toContain('AttributeError');
});
