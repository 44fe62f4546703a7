import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import { noteInput } from '../files/overwriting.js';
import { readText } from '../files/read.js';
import { onFile } from '../files/system-error.js';
import { JsonDocument } from '../json/document.js';
import type { Case } from '../model/case.js';
import type { Format, Kit } from '../model/kit.js';
import { assignContentIds, numberRepeatedIds, qualifySharedIds } from './identity.js';
import { isOwnFormat, OWN_FORMAT_SUMMARY, OwnFormatReader } from './own-format.js';

export interface PathContent {
  cases: Case[];
  /** Those of the cases that came in an upstream format. */
  upstream: Case[];
  /** The versions that their files state, sorted. */
  versions: string[];
  /** Under `lint`: those whose ids were given upstream, and case files that their folder's manifest leaves out. */
  ownIds: Case[];
  unlisted: string[];
}

/** Gathers the cases under a path, telling the format of each file by its content. */
class Gatherer {
  readonly cases: Case[] = [];
  readonly upstream: Case[] = [];
  readonly withoutIds: Case[] = [];
  readonly parts = new Map<Case, string>();
  readonly versions = new Set<string>();
  readonly manifestFolders: string[] = [];
  readonly #own: OwnFormatReader;
  readonly #visited = new Set<string>();

  constructor(
    kit: Kit,
    readonly formats: readonly Format[],
    readonly notice: (message: string) => void,
    readonly mistakes?: InputError[],
  ) {
    this.#own = new OwnFormatReader(kit);
  }

  /** Returns false for a file in no known format. */
  file(file: string): boolean {
    try {
      return this.#read(new JsonDocument(file, readText(file), this.mistakes));
    } catch (error) {
      if (!this.mistakes || !(error instanceof InputError) || !existsSync(file)) throw error;
      this.mistakes.push(error);
      return true;
    }
  }

  unlisted(): string[] {
    return this.manifestFolders
      .flatMap(jsonFilesBelow)
      .filter(
        (file) =>
          !this.#own.listed.has(file) && /"formatVersion"[\s\S]*"cases"/.test(readFileSync(file, 'utf8')),
      );
  }

  #read(document: JsonDocument): boolean {
    if (isOwnFormat(document)) {
      if (document.has('files')) this.manifestFolders.push(dirname(document.file));
      for (const testCase of this.#own.read(document)) this.cases.push(testCase);
      return true;
    }
    const format = this.formats.find((candidate) => candidate.recognises(document));
    for (const testCase of format?.read(document, this.notice) ?? []) {
      this.cases.push(testCase);
      this.upstream.push(testCase);
      if (format?.idsFromContent) this.withoutIds.push(testCase);
      if (format?.partOf) this.parts.set(testCase, format.partOf(testCase));
      const version = format?.versionOf?.(testCase);
      if (version) this.versions.add(version);
    }
    // An earlier report in a suite's folder may be replaced.
    if (!format) noteInput(document.file, false);
    return format !== undefined;
  }

  folder(folder: string): void {
    const real = realpathSync(folder);
    if (this.#visited.has(real)) return;
    this.#visited.add(real);

    const entries = onFile(folder, 'read', () => readdirSync(folder, { withFileTypes: true }));
    const files = new Set(entries.filter((entry) => entry.isFile()).map(({ name }) => name));
    const names = entries.map(({ name }) => name).sort();
    if (names.includes('manifest.json') && this.file(join(folder, 'manifest.json'))) return;
    for (const name of names) {
      if (isLeftOut(name)) continue;
      const path = join(folder, name);
      if (!files.has(name) && isFolder(path)) this.folder(path);
      else if (/\.json$/i.test(name) && !this.file(path)) this.notice(`${path}: not a test file; left out`);
    }
  }
}

function isLeftOut(name: string): boolean {
  return /^(\.|node_modules$|package\.json$)|\.schema\.json$/.test(name);
}

/** A folder with a manifest of its own is another suite, and is left out. */
function jsonFilesBelow(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    if (isLeftOut(name)) return [];
    if (isFolder(path)) return existsSync(join(path, 'manifest.json')) ? [] : jsonFilesBelow(path);
    return /\.json$/i.test(name) ? [path] : [];
  });
}

function isFolder(path: string): boolean {
  return onFile(path, 'read', () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() === true;
}

/** In the root of an upstream checkout, only the folder of tests is read. */
function testFolderIn(kit: Kit, folder: string): string {
  if (!kit.official || existsSync(join(folder, 'manifest.json'))) return folder;
  const tests = join(folder, kit.official.folder);
  const isCheckout = readdirSync(folder).some((name) => /^(\.git|licen[cs]e.*|schemas?)$/i.test(name));
  return isCheckout && isFolder(tests) ? tests : folder;
}

function validFiles(formats: readonly Format[]): string {
  return [OWN_FORMAT_SUMMARY, ...formats.map(({ summary }) => summary)].join('; or ');
}

/** Reads a file, a folder or the root of an upstream checkout, which may hold no case. With `mistakes`, it goes on after each. */
export async function gatherCases(
  kit: Kit,
  path: string,
  notice: (message: string) => void,
  mistakes?: InputError[],
): Promise<PathContent> {
  const formats = (await kit.formats?.()) ?? [];
  const gatherer = new Gatherer(kit, formats, notice, mistakes);
  if (isFolder(path)) gatherer.folder(onFile(path, 'read', () => testFolderIn(kit, path)));
  else if (!gatherer.file(path)) {
    throw new InputError(`not a ${kit.name} test file. Expected ${validFiles(formats)}.`, {
      file: path,
      line: 1,
      column: 1,
    });
  }
  const { cases, upstream, withoutIds } = gatherer;
  const versions = [...gatherer.versions].sort();
  assignContentIds(withoutIds);
  qualifySharedIds(gatherer.parts);
  if (mistakes) {
    const hashed = new Set(withoutIds);
    return {
      cases,
      upstream,
      versions,
      ownIds: upstream.filter((testCase) => !hashed.has(testCase)),
      unlisted: gatherer.unlisted(),
    };
  }
  numberRepeatedIds(cases);
  return { cases, upstream, versions, ownIds: [], unlisted: [] };
}

export async function noCasesError(kit: Kit, path: string): Promise<InputError> {
  return new InputError(
    `holds no ${kit.name} cases. A test file is ${validFiles((await kit.formats?.()) ?? [])}.`,
    { file: path },
  );
}
