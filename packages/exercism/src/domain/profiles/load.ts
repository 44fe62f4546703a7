import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { JsonDocument } from '@conformkit/core';
import { type Profile, type PropertyProfile, validate } from '#schemas/profile';

const FOLDER = fileURLToPath(new URL('../profiles/', import.meta.url));
const loaded = new Map<string, Profile>();

/** A user's profiles, by slug. */
export type Profiles = ReadonlyMap<string, Profile>;

const own = new AsyncLocalStorage<Profiles>();

/** Runs an action in which `profileOf` prefers these profiles to the kit's. */
export const usingProfiles = <T>(profiles: Profiles, action: () => T): T => own.run(profiles, action);

export const usesOwnProfiles = (): boolean => own.getStore() !== undefined;

export const SLUG = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

/** An exercise without a profile is plain input to output. */
export function profileOf(slug: string): Profile {
  let profile = own.getStore()?.get(slug) ?? loaded.get(slug);
  if (!profile) {
    const file = `${FOLDER}${slug}.json`;
    profile =
      SLUG.test(slug) && existsSync(file) ? JsonDocument.read(file).check(validate) : { properties: {} };
    loaded.set(slug, profile);
  }
  return profile;
}

/** Looks up a key that comes from data, so that `constructor` or `__proto__` finds nothing. */
export function entryOf<T>(record: Readonly<Record<string, T>> | undefined, key: unknown): T | undefined {
  return record && typeof key === 'string' && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Splits `<exercise>/<property>`, and finds the exercise's profile and its rules for that property. */
export function aboutOp(op: string): {
  slug: string;
  property: string;
  profile: Profile;
  rules: Partial<PropertyProfile>;
} {
  const [slug = '', property = ''] = op.split('/');
  const profile = profileOf(slug);
  return { slug, property, profile, rules: entryOf(profile.properties, property) ?? {} };
}
