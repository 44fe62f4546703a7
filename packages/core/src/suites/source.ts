import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { temporaryFolder } from '../files/temporary.js';
import type { Kit } from '../model/kit.js';
import { didYouMean } from '../suggest.js';
import { checkOut } from './git.js';
import { officialCheckout } from './official.js';
import { packageInfo } from './package-info.js';

const GIT_URL = /^(?:git\+)?((?:(?:https?|ssh|git|file):\/\/|[\w.-]+@[\w.-]+:)[^#]*)(?:#(.*))?$/s;

/** A suite on disk. */
export interface Source {
  path: string;
  name: string;
  /** That of its package or commit, if it has one. */
  version?: string;
  /** A message as the user should see it. A temporary checkout is gone by then, so it names the repository. */
  shown(message: string): string;
}

/** The project's own copy comes first, so that a user can pin the suite's version apart from the kit's. */
function ownManifest({ root, suitePackage }: Kit): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const pinned = join(folder, 'node_modules', suitePackage, 'manifest.json');
    if (existsSync(pinned)) return pinned;
    if (dirname(folder) === folder)
      return createRequire(new URL('package.json', root)).resolve(`${suitePackage}/manifest.json`);
  }
}

function local(path: string): Source {
  const folder = basename(path) === 'manifest.json' ? dirname(path) : path;
  const published = existsSync(join(folder, 'manifest.json')) ? packageInfo(folder) : undefined;
  return { path, name: basename(resolve(folder)), ...published, shown: String };
}

async function official({ official, name }: Kit, notice: (message: string) => void): Promise<Source> {
  if (!official)
    throw new InputError(`there is no official ${name} suite; leave --suite out to run the kit's own`);
  const path = join(await officialCheckout(official, notice), official.folder);
  return { path, name: 'official', version: official.commit.slice(0, 7), shown: String };
}

/** Finds a suite, named as `--suite` takes it, and runs `work` while it is on disk. Without a name, it is the kit's own. */
export async function withSource<T>(
  kit: Kit,
  source: string | undefined,
  notice: (message: string) => void,
  work: (source: Source) => Promise<T>,
): Promise<T> {
  if (source === 'official') return work(await official(kit, notice));
  if (source === undefined || existsSync(source)) return work(local(source ?? ownManifest(kit)));
  const [, url, ref] = GIT_URL.exec(source) ?? [];
  if (!url) {
    throw new InputError(
      `no such file or folder. A suite is a file, a folder, a git URL or "official".${didYouMean(source, ['official'])}`,
      { file: source },
    );
  }
  const { path, remove } = temporaryFolder();
  const name = basename(url, '.git');
  const shown = (message: string): string => message.replaceAll(path, name);
  try {
    return await work({ path, name, version: (await checkOut(url, ref || 'HEAD', path)).slice(0, 7), shown });
  } catch (error) {
    throw error instanceof InputError ? new InputError(shown(error.message)) : error;
  } finally {
    remove();
  }
}
