import { basename } from 'node:path';
import { filesUnder, InputError, isFolder, JsonDocument } from '@conformkit/core';
import { type Profile, validate } from '#schemas/profile';
import { checkProfile } from './check.js';
import { entryOf, type Profiles, profileOf, SLUG } from './load.js';

/** A user's profile adds to the one below it, so a new case of a known exercise takes only what is new. */
function merged(base: Profile, own: Profile): Profile {
  const properties = Object.entries(own.properties).map(([name, rules]) => {
    const known = entryOf(base.properties, name);
    const operations = known?.operations && { operations: { ...known.operations, ...rules.operations } };
    return [name, { ...known, ...rules, ...operations }];
  });
  const tables = (['constants', 'functions', 'cases'] as const)
    .filter((key) => base[key] && own[key])
    .map((key) => [key, { ...base[key], ...own[key] }]);
  return {
    ...base,
    ...own,
    ...Object.fromEntries(tables),
    properties: { ...base.properties, ...Object.fromEntries(properties) },
  };
}

function profileFiles(folder: string): string[] {
  const hint = 'it takes a folder with a file <exercise>.json for each profile';
  if (!isFolder(folder)) throw new InputError(`--profiles: ${folder} is not a folder; ${hint}`);
  const files = [...filesUnder(folder)].filter((file) => /\.json$/i.test(file));
  if (files.length === 0) throw new InputError(`--profiles: ${folder} has no .json file; ${hint}`);
  return files;
}

/** Reads and checks the profiles in the folders given with `--profiles`. A later folder adds to an earlier one. */
export function readProfiles(folders: readonly string[]): Profiles {
  const profiles = new Map<string, Profile>();
  for (const file of folders.flatMap(profileFiles)) {
    const slug = basename(file, '.json');
    if (!SLUG.test(slug))
      throw new InputError(`${file}: a profile is named after its exercise's slug, as in space-age.json`);
    const document = JsonDocument.read(file);
    const own = document.check(validate);
    const profile = merged(profiles.get(slug) ?? profileOf(slug), own);
    checkProfile(document, own, profile);
    profiles.set(slug, profile);
  }
  return profiles;
}
