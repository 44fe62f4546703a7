import { expect, test } from 'vitest';
import { good, suite, toy } from './toy.ts';

test('list gives the fingerprint of what each case asserts', async () => {
  const source = suite(good('a'), good('a', { id: 'twin' }), good('b'));
  const { report } = await toy.json(['list', '--suite', source]);
  const [a, twin, b] = report.cases.map(({ fingerprint }) => fingerprint);
  expect(a).toMatch(/^[0-9a-f]{16}$/);
  expect([twin === a, b === a]).toEqual([true, false]);
  expect((await toy(['list', '--suite', source, '--verbose'])).stdout).toContain(`twin  ${a}  shout`);
});
