import type { Kit } from '@conformkit/core';
import { usingProfiles } from './load.js';
import { readProfiles } from './own-profiles.js';

/** The kit with the user's profiles. They hold only inside its functions, so other runs in the process do not see them. */
export function withProfiles(kit: Kit, folders: readonly string[]): Kit {
  const profiles = readProfiles(folders);
  function bound<T extends object>(owner: T): T {
    const entries = Object.entries(owner).map(([name, member]) => {
      if (typeof member !== 'function' || name === 'input') return [name, member];
      return [name, (...args: unknown[]) => usingProfiles(profiles, () => member(...args))];
    });
    return Object.fromEntries(entries);
  }
  const { operation, formats, lint, crosscheck, reference } = kit;
  const operations = new Map(Object.values(kit.operations).map((plain) => [plain, bound(plain)]));
  return {
    ...bound(kit),
    operation(op) {
      const plain = operation?.(op);
      return plain && operations.get(plain);
    },
    formats: formats && (async () => (await formats()).map(bound)),
    lint: lint && (async () => bound(await lint())),
    crosscheck: crosscheck && (async () => bound(await crosscheck())),
    async reference() {
      const plain = await reference();
      return { ...plain, operations: bound(plain.operations) };
    },
  };
}
