import { runKitsCommand } from '@conformkit/cli';

await runKitsCommand('conformkit', new URL('../', import.meta.url), {
  purl: async () => (await import('@conformkit/purl/kit')).kit,
  'cache-digest': async () => (await import('@conformkit/cache-digest/kit')).kit,
  sbe: async () => (await import('@conformkit/sbe/kit')).kit,
  ledger: async () => (await import('@conformkit/ledger/kit')).kit,
  exercism: async () => (await import('@conformkit/exercism/kit')).kit,
});
