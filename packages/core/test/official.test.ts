import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { officialCheckout } from '../src/suites/official.ts';

afterEach(() => vi.unstubAllEnvs());

test('XDG_CACHE_HOME counts only when it is absolute', async () => {
  const home = folder({
    '.cache/conformkit/spec-1/a': '',
    'Library/Caches/conformkit/spec-1/a': '',
    'conformkit/spec-1/a': '',
    'xdg/conformkit/spec-1/a': '',
  });
  vi.stubEnv('CONFORMKIT_UPSTREAM', '');
  for (const name of ['HOME', 'LOCALAPPDATA']) vi.stubEnv(name, home);
  const checkoutWith = (cache) => {
    vi.stubEnv('XDG_CACHE_HOME', cache);
    return officialCheckout({ repository: join(home, 'spec'), commit: '1' }, () => {});
  };
  expect(await checkoutWith(join(home, 'xdg'))).toBe(join(home, 'xdg/conformkit/spec-1'));
  expect(await checkoutWith('relative')).toBe(await checkoutWith(''));
});
