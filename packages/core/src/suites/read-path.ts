import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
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
}

/** Gathers the cases under a path, telling the format of each file by its content. */
class Gatherer {
  readonly cases: Case[] = [];
  readonly upstream: Case[] = [];
  readonly withoutIds: Case[] = [];
  readonly parts = new Map<Case, string>();
  readonly #own: OwnFormatReader;
  readonly #visited = new Set<string>();

  constructor(
    kit: Kit,
    readonly formats: readonly Format[],
    readonly notice: (message: string) => void,
  ) {
    this.#own = new OwnFormatReader(kit);
  }

  /** Returns false for a file in no known format. */
  file(file: string): boolean {
    const document = JsonDocument.read(file);
    if (isOwnFormat(document)) {
      for (const testCase of this.#own.read(document)) this.cases.push(testCase);
      return true;
    }
    const format = this.formats.find((candidate) => candidate.recognises(document));
    for (const testCase of format?.read(document, this.notice) ?? []) {
      this.cases.push(testCase);
      this.upstream.push(testCase);
      if (format?.idsFromContent) this.withoutIds.push(testCase);
      if (format?.partOf) this.parts.set(testCase, format.partOf(testCase));
    }
    return format !== undefined;
  }

  folder(folder: string): void {
    const real = realpathSync(folder);
    if (this.#visited.has(real)) return;
    this.#visited.add(real);

    const names = onFile(folder, 'read', () => readdirSync(folder)).sort();
    if (names.includes('manifest.json') && this.file(join(folder, 'manifest.json'))) return;
    for (const name of names) {
      if (name.startsWith('.') || name === 'node_modules' || /^package\.json$|\.schema\.json$/.test(name))
        continue;
      const path = join(folder, name);
      if (isFolder(path)) this.folder(path);
      else if (/\.json$/i.test(name) && !this.file(path)) this.notice(`${path}: not a test file; left out`);
    }
  }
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

/** Reads a file, a folder or the root of an upstream checkout, which may hold no case. */
export async function gatherCases(
  kit: Kit,
  path: string,
  notice: (message: string) => void,
): Promise<PathContent> {
  const formats = (await kit.formats?.()) ?? [];
  const gatherer = new Gatherer(kit, formats, notice);
  if (isFolder(path)) gatherer.folder(onFile(path, 'read', () => testFolderIn(kit, path)));
  else if (!gatherer.file(path)) {
    throw new InputError(`not a ${kit.name} test file. Expected ${validFiles(formats)}.`, {
      file: path,
      line: 1,
      column: 1,
    });
  }
  const { cases, upstream, withoutIds } = gatherer;
  assignContentIds(withoutIds);
  qualifySharedIds(gatherer.parts);
  numberRepeatedIds(cases);
  return { cases, upstream };
}

/** The same, where no case at all is an error. */
export async function readPath(
  kit: Kit,
  path: string,
  notice: (message: string) => void,
): Promise<PathContent> {
  const content = await gatherCases(kit, path, notice);
  if (content.cases.length > 0) return content;
  const valid = validFiles((await kit.formats?.()) ?? []);
  throw new InputError(`holds no ${kit.name} cases. A test file is ${valid}.`, { file: path });
}
