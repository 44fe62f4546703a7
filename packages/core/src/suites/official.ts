import { existsSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import { InputError } from '../errors.js';
import { temporaryFolder } from '../files/temporary.js';
import type { OfficialSuite } from '../model/kit.js';
import { checkOut } from './git.js';

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  // The XDG specification says to ignore a relative path.
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'conformkit');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'conformkit');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'conformkit');
}

async function cloneInto(target: string, { repository, commit }: OfficialSuite): Promise<void> {
  // The clone gets its name only when whole, so an interrupted one is never taken for the suite.
  const draft = temporaryFolder(cacheFolder());
  try {
    await checkOut(repository, commit, draft.path);
    renameSync(draft.path, target);
  } catch (error) {
    const clonedMeanwhile = existsSync(target);
    if (!clonedMeanwhile) throw error;
  } finally {
    draft.remove();
  }
}

/** The root of the pinned upstream checkout, cloned first if need be. */
export async function officialCheckout(
  official: OfficialSuite,
  notice: (message: string) => void,
): Promise<string> {
  const name = basename(official.repository, '.git');
  const upstream = process.env.CONFORMKIT_UPSTREAM;
  if (upstream) {
    const checkout = join(upstream, name);
    if (existsSync(checkout)) return checkout;
    throw new InputError(
      `CONFORMKIT_UPSTREAM is set, but ${checkout} does not exist. Put a checkout of ${official.repository} there, or unset the variable.`,
    );
  }
  const checkout = join(cacheFolder(), `${name}-${official.commit}`);
  if (existsSync(checkout)) return checkout;
  notice(`Cloning ${official.repository} into ${checkout} (only this once)`);
  try {
    await cloneInto(checkout, official);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${error.message}\nTo work offline, set CONFORMKIT_UPSTREAM to a folder that holds ${name}.`,
    );
  }
  return checkout;
}
