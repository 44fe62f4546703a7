import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { validate as validateErrata } from '#schemas/errata';
import { InputError } from '../errors.js';
import { temporaryFolder } from '../files/temporary.js';
import { JsonDocument } from '../json/document.js';
import type { Case, Suite, SuiteCase } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import { didYouMean } from '../suggest.js';
import { checkOut } from './git.js';
import { contentHashOf, fingerprintOf, numberRepeatedIds } from './identity.js';
import { officialCheckout } from './official.js';
import { packageInfo } from './package-info.js';
import { readPath } from './read-path.js';

type Notice = (message: string) => void;

const GIT_URL = /^(?:git\+)?((?:(?:https?|ssh|git|file):\/\/|[\w.-]+@[\w.-]+:)[^#]*)(?:#(.*))?$/s;

function applyErrata(kit: Kit, cases: readonly (Case & Partial<SuiteCase>)[]): void {
  const file = fileURLToPath(new URL('errata.json', kit.root));
  if (cases.length === 0 || !existsSync(file)) return;
  const { errata } = JsonDocument.read(file).check(validateErrata);
  const evidence = new Map(errata.map((erratum) => [erratum.fingerprint, erratum.evidence]));
  for (const testCase of cases) testCase.erratum = evidence.get(fingerprintOf(testCase));
}

async function loadPath(
  kit: Kit,
  path: string,
  label: Pick<Suite, 'name' | 'version'>,
  notice: Notice,
): Promise<Suite> {
  const { cases, upstream } = await readPath(kit, path, notice);
  applyErrata(kit, upstream);
  return {
    ...label,
    sha256: contentHashOf(cases),
    cases: cases.map((testCase) => Object.assign(testCase, { suite: label.name })),
  };
}

function loadLocal(kit: Kit, path: string, notice: Notice): Promise<Suite> {
  const folder = basename(path) === 'manifest.json' ? dirname(path) : path;
  const published = existsSync(join(folder, 'manifest.json')) ? packageInfo(folder) : undefined;
  return loadPath(
    kit,
    path,
    published ?? { name: basename(resolve(folder)), version: 'unversioned' },
    notice,
  );
}

async function loadOfficial(kit: Kit, notice: Notice): Promise<Suite> {
  const { official } = kit;
  if (!official)
    throw new InputError(`there is no official ${kit.name} suite; leave --suite out to run the kit's own`);
  const folder = join(await officialCheckout(official, notice), official.folder);
  const version = official.commit.slice(0, 7);
  const suite = await loadPath(kit, folder, { name: 'official', version }, notice);
  if (suite.sha256 === official.sha256) return suite;
  notice(`${folder} differs from the official suite at ${version}, which this kit pins`);
  return { ...suite, version: `${version}+modified` };
}

async function loadGit(kit: Kit, url: string, ref: string, notice: Notice): Promise<Suite> {
  const folder = temporaryFolder();
  // The checkout is gone by the time a message is read, so messages name the repository.
  const name = basename(url, '.git');
  const renamed = (message: string): string => message.replaceAll(folder.path, name);
  try {
    const commit = await checkOut(url, ref, folder.path);
    return await loadPath(kit, folder.path, { name, version: commit.slice(0, 7) }, (text) =>
      notice(renamed(text)),
    );
  } catch (error) {
    throw error instanceof InputError ? new InputError(renamed(error.message)) : error;
  } finally {
    folder.remove();
  }
}

function loadSource(kit: Kit, source: string, notice: Notice): Promise<Suite> {
  if (source === 'official') return loadOfficial(kit, notice);
  if (existsSync(source)) return loadLocal(kit, source, notice);
  const [, url, ref] = GIT_URL.exec(source) ?? [];
  if (url) return loadGit(kit, url, ref || 'HEAD', notice);
  throw new InputError(
    `no such file or folder. A suite is a file, a folder, a git URL or "official".${didYouMean(source, ['official'])}`,
    { file: source },
  );
}

/** Loads each source in turn, or the kit's own suite if none is given. Ids are unique across the suites. */
export async function loadSuites(kit: Kit, sources: readonly string[], notice: Notice): Promise<Suite[]> {
  if (sources.length === 0) {
    const manifest = createRequire(new URL('package.json', kit.root)).resolve(
      `${kit.suitePackage}/manifest.json`,
    );
    return [await loadLocal(kit, manifest, notice)];
  }
  const suites: Suite[] = [];
  for (const source of new Set(sources)) suites.push(await loadSource(kit, source, notice));
  numberRepeatedIds(suites.flatMap(({ cases }) => cases));
  return suites;
}
