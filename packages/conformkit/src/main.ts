import { createRequire } from 'node:module';
import { type KitLoaders, runKitsCommand } from '@conformkit/cli';

const KITS = ['purl', 'cache-digest', 'sbe', 'ledger', 'exercism'];

function loaderOf(name: string): KitLoaders[string] {
  const id = `@conformkit/${name}/kit`;
  return async () =>
    (process.features.require_module ? createRequire(import.meta.url)(id) : await import(id)).kit;
}

// Not awaited, since a module with a top-level await cannot be required.
void runKitsCommand(
  'conformkit',
  new URL('../', import.meta.url),
  Object.fromEntries(KITS.map((name) => [name, loaderOf(name)])),
);
