import { existsSync } from 'node:fs';
import { type BaselineFile, type FindingsSection, type StoredFinding, validate } from '#schemas/baseline';
import { InputError } from '../errors.js';
import { prepareToWrite, writeAtomically } from '../files/write.js';
import { JsonDocument } from '../json/document.js';
import { FilePacker, unpackFiles } from '../json/packed-files.js';
import { checkStoredHeader } from '../json/stored.js';
import { stringifyJson } from '../json/stringify.js';
import type { JsonPath } from '../json/syntax.js';
import type { Case } from '../model/case.js';

const VERSION = 2;

export interface KnownFinding extends Omit<StoredFinding, 'examples'> {
  examples: Case[];
}

export interface KnownFindings extends Omit<FindingsSection, 'findings'> {
  findings: KnownFinding[];
}

/** One file serves `run`, `fuzz` and `crosscheck`. Each changes only its own part. */
export interface BaselineContent extends Omit<BaselineFile, 'fuzz' | 'crosscheck' | 'fileTexts'> {
  fuzz?: KnownFindings;
  crosscheck?: KnownFindings;
}

export interface BaselineOptions {
  /** A file of known failures, which then do not fail the run. */
  baseline?: string;
  /** Write this run's failures to the baseline, which need not exist yet. */
  updateBaseline?: boolean;
}

function checkIdsDiffer(document: JsonDocument, path: JsonPath, entries: readonly { id: string }[]): void {
  const ids = new Set<string>();
  for (const [index, { id }] of entries.entries()) {
    if (ids.has(id)) throw document.error([...path, index, 'id'], `${JSON.stringify(id)} is listed twice`);
    ids.add(id);
  }
}

function readFindings(
  document: JsonDocument,
  key: string,
  section: FindingsSection,
  fileTexts: Record<string, string>,
): KnownFindings {
  checkIdsDiffer(document, [key, 'findings'], section.findings);
  const findings = section.findings.map((finding, index) => {
    const examples = finding.examples.map((stored, place): Case => {
      const path = [key, 'findings', index, 'examples', place];
      return {
        description: '',
        level: 'required',
        tags: [],
        ...unpackFiles(stored, fileTexts, document, path),
        rejects: stored.rejects || undefined,
        mayReject: stored.mayReject || undefined,
        input: document.at([...path, 'input']) ?? null,
        expected: document.at([...path, 'expected']),
      };
    });
    return { ...finding, examples };
  });
  return { ...section, findings };
}

function read(file: string, kit: string): BaselineContent {
  const document = JsonDocument.read(file);
  checkStoredHeader(document, 'baselineVersion', kit, { latest: VERSION });
  const { fuzz, crosscheck, fileTexts = {}, ...content } = document.check(validate);
  checkIdsDiffer(document, ['entries'], content.entries);
  return {
    ...content,
    fuzz: fuzz && readFindings(document, 'fuzz', fuzz, fileTexts),
    crosscheck: crosscheck && readFindings(document, 'crosscheck', crosscheck, fileTexts),
  };
}

function storedFindings({ findings, unsupported }: KnownFindings, packer: FilePacker): object {
  const stored = ({
    id,
    description,
    op,
    input,
    expected,
    rejects,
    mayReject,
    specRef,
    files,
    level,
  }: Case) =>
    packer.pack({
      id,
      description,
      op,
      input,
      expected,
      rejects,
      mayReject,
      level: level === 'required' ? undefined : level,
      specRef,
      files,
    });
  return {
    findings: findings.map((finding) => ({ ...finding, examples: finding.examples.map(stored) })),
    unsupported,
  };
}

/** A baseline on disk. */
export class Baseline {
  readonly content: BaselineContent;

  /** The baseline that the options name, if any. Throws `InputError`. */
  static open(kit: string, { baseline, updateBaseline = false }: BaselineOptions): Baseline | undefined {
    if (baseline !== undefined) return new Baseline(baseline, kit, updateBaseline);
    if (updateBaseline) throw new InputError('--update-baseline needs --baseline FILE, the file to write');
    return undefined;
  }

  private constructor(
    readonly file: string,
    private readonly kit: string,
    /** While the file is being updated, every failure counts as known. */
    readonly updating: boolean,
  ) {
    if (!updating && !existsSync(file))
      throw new InputError('no such baseline; --update-baseline creates it', { file });
    this.content = this.#read();
    if (updating) prepareToWrite(file);
  }

  /** Replaces some parts. The rest is read again, since another command may have updated it meanwhile. */
  write(parts: Partial<BaselineContent>): void {
    const { $schema, kit, entries, unsupported, fuzz, crosscheck } = { ...this.#read(), ...parts };
    const packer = new FilePacker();
    const content = {
      $schema,
      baselineVersion: VERSION,
      kit,
      entries,
      unsupported,
      fuzz: fuzz && storedFindings(fuzz, packer),
      crosscheck: crosscheck && storedFindings(crosscheck, packer),
      fileTexts: packer.fileTexts(),
    };
    writeAtomically(this.file, `${stringifyJson(content, 2)}\n`);
  }

  #read(): BaselineContent {
    if (existsSync(this.file)) return read(this.file, this.kit);
    return { baselineVersion: VERSION, kit: this.kit, entries: [], unsupported: {} };
  }
}
