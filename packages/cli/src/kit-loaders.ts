import type { Kit } from '@conformkit/core';

/** Loads each kit by its name. Only the kit that is asked for gets loaded. */
export type KitLoaders = Readonly<Record<string, () => Promise<Kit>>>;
