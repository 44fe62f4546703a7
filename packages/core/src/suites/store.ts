import { hash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredCase } from '#schemas/case-file';
import { type Manifest, validate } from '#schemas/manifest';
import { onFile } from '../files/system-error.js';
import { prepareToWrite, writeAtomically } from '../files/write.js';
import { JsonDocument } from '../json/document.js';
import { checkStoredHeader } from '../json/stored.js';
import { stringifyJson } from '../json/stringify.js';
import type { Case } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import { fingerprintOf, textHash } from './identity.js';
import { gatherCases } from './read-path.js';

const CASES_PER_FILE = 1000;
const GENERATED_FILE = /^generated-\d{4,}\.json$/;

/** A file longer than this is stored once, as a fixture, and not in each case. */
const MAX_INLINE_FILE = 8192;

function storedFiles({ files }: Case, folder: string): Pick<StoredCase, 'files' | 'fixtures'> {
  const entries = Object.entries(files ?? {});
  // Reading a fixture drops a byte-order mark, and refuses bytes that are not UTF-8.
  const large = entries.filter(
    ([, text]) => text.length > MAX_INLINE_FILE && /^[^\uFEFF]/.test(text) && text.isWellFormed(),
  );
  if (large.length === 0) return { files };
  const fixtures = large.map(([name, text]) => {
    const source = `fixtures/${textHash(text).slice(0, 16)}.txt`;
    if (!existsSync(join(folder, source))) writeAtomically(join(folder, source), text);
    return [name, source];
  });
  const inline = entries.filter((entry) => !large.includes(entry));
  return {
    files: inline.length > 0 ? Object.fromEntries(inline) : undefined,
    fixtures: Object.fromEntries(fixtures),
  };
}

function caseFileText(kit: Kit, folder: string, description: string, cases: readonly Case[]): string {
  const stored = cases.map((testCase) => {
    const { id, description, op, input, expected, rejects, mayReject, level, specRef, tags } = testCase;
    return {
      id,
      description,
      op,
      input,
      expected,
      rejects,
      mayReject,
      ...storedFiles(testCase, folder),
      level,
      specRef,
      tags,
    };
  });
  return `${stringifyJson({ formatVersion: 1, kit: kit.name, description, cases: stored }, 2)}\n`;
}

/** A folder to which cases are added in the project's format. What others put there stays. */
export class SuiteStore {
  readonly #manifestFile: string;

  /** Throws `InputError` if the folder cannot take cases of this kit. */
  constructor(
    private readonly kit: Kit,
    readonly folder: string,
  ) {
    this.#manifestFile = join(folder, 'manifest.json');
    prepareToWrite(this.#manifestFile);
    this.#manifest();
  }

  /** The cases that the folder holds. */
  async cases(): Promise<Case[]> {
    return (await gatherCases(this.kit, this.folder, () => {})).cases;
  }

  /** Adds the cases that the folder lacks. Gives each case's id there, by its id here, and the number added. */
  async add(
    cases: readonly Case[],
    description: string,
  ): Promise<{ ids: Map<string, string>; added: number }> {
    const present = await this.cases();
    const idByContent = new Map(present.map((testCase) => [fingerprintOf(testCase), testCase.id]));
    const taken = new Set(present.map(({ id }) => id));
    const fresh: Case[] = [];
    for (const testCase of cases) {
      if (idByContent.has(fingerprintOf(testCase))) continue;
      let { id } = testCase;
      for (let number = 2; taken.has(id); number++) id = `${testCase.id}~${number}`;
      idByContent.set(fingerprintOf(testCase), id);
      fresh.push({ ...testCase, id });
    }
    if (fresh.length > 0) {
      const text = caseFileText(this.kit, this.folder, description, fresh);
      const stem = `findings-${hash('sha256', text).slice(0, 8)}`;
      let name = `${stem}.json`;
      for (let number = 2; existsSync(join(this.folder, name)); number++) name = `${stem}-${number}.json`;
      writeAtomically(join(this.folder, name), text);
      this.#list([name], present.length > 0, () => true);
    }
    const ids = new Map(
      cases.map((testCase) => [testCase.id, idByContent.get(fingerprintOf(testCase)) ?? testCase.id]),
    );
    return { ids, added: fresh.length };
  }

  /** Writes the cases as `generated-NNNN.json`, in place of any such files. */
  replaceGenerated(cases: readonly Case[], description: string): void {
    const before = onFile(this.folder, 'read', () => readdirSync(this.folder));
    const names: string[] = [];
    for (let start = 0; start < cases.length; start += CASES_PER_FILE) {
      const name = `generated-${String(names.length + 1).padStart(4, '0')}.json`;
      writeAtomically(
        join(this.folder, name),
        caseFileText(this.kit, this.folder, description, cases.slice(start, start + CASES_PER_FILE)),
      );
      names.push(name);
    }
    const hasOthers = before.some(
      (name) => !GENERATED_FILE.test(name) && /^(?!\.|package\.json$)([^.]*|.*\.json)$/i.test(name),
    );
    this.#list(names, hasOthers, (name) => !GENERATED_FILE.test(name));
    for (const name of before)
      if (GENERATED_FILE.test(name) && !names.includes(name)) rmSync(join(this.folder, name));
  }

  #manifest(): Manifest | undefined {
    if (!existsSync(this.#manifestFile)) return undefined;
    const document = JsonDocument.read(this.#manifestFile);
    checkStoredHeader(document, 'formatVersion', this.kit.name);
    return document.check(validate);
  }

  #list(names: string[], hasOthers: boolean, keeps: (name: string) => boolean): void {
    const manifest = this.#manifest();
    // A folder without a manifest is read whole; a new one would hide the cases that are there.
    if (!manifest && hasOthers) return;
    const files = [...(manifest?.files.filter(keeps) ?? []), ...names];
    writeAtomically(
      this.#manifestFile,
      `${stringifyJson({ formatVersion: 1, kit: this.kit.name, ...manifest, files }, 2)}\n`,
    );
  }
}
