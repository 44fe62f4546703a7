import { InputError } from '../errors.js';
import { spawnGroup } from '../process-group.js';

// A suite's bytes must arrive as committed, and its links must not lead out of the checkout.
const SETTINGS = ['core.autocrlf=false', 'core.symlinks=false', 'protocol.ext.allow=never'];

// Git sets these for its hooks; inherited, they would point every command at the user's own repository.
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;

function git(folder: string, args: string[]): Promise<string> {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  const { child, kill } = spawnGroup(
    'git',
    ['-C', folder, ...SETTINGS.flatMap((setting) => ['-c', setting]), ...args],
    {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0' },
    },
  );
  let output = '';
  let errors = '';
  child.stdout?.on('data', (chunk) => {
    output += chunk;
  });
  child.stderr?.on('data', (chunk) => {
    errors += chunk;
  });
  return new Promise<string>((resolve, reject) => {
    child.on('error', () => reject(new InputError('git is needed for this suite, and could not be started')));
    child.on('close', (code) =>
      code === 0 ? resolve(output.trim()) : reject(new InputError(errors.trim())),
    );
  }).finally(kill);
}

async function fetchRef(folder: string, url: string, ref: string): Promise<string> {
  try {
    await git(folder, ['fetch', '--quiet', '--depth=1', '--', url, ref]);
    return 'FETCH_HEAD';
  } catch (error) {
    if (!/^[0-9a-f]{4,64}$/i.test(ref)) throw error;
    // A server finds no commit by a short hash, and may refuse a full one.
    await git(folder, ['fetch', '--quiet', '--tags', '--', url, '+refs/heads/*:refs/remotes/origin/*']);
    return ref;
  }
}

/** Checks one branch, tag or commit of a repository out into an empty folder, and gives the commit's hash. */
export async function checkOut(url: string, ref: string, folder: string): Promise<string> {
  try {
    await git(folder, ['init', '--quiet']);
    const revision = await fetchRef(folder, url, ref);
    const commit = await git(folder, ['rev-parse', '--verify', `${revision}^{commit}`]);
    await git(folder, ['checkout', '--quiet', '--detach', commit]);
    return commit;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`cannot fetch ${ref} from ${url}:\n${error.problem}`);
  }
}
