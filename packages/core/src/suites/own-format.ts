import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type StoredCase, validate as validateCaseFile } from '#schemas/case-file';
import { validate as validateManifest } from '#schemas/manifest';
import { formatPlace } from '../errors.js';
import { RELATIVE_PATH, staysInside } from '../files/relative-path.js';
import type { JsonDocument } from '../json/document.js';
import { checkStoredHeader } from '../json/stored.js';
import type { JsonPath } from '../json/syntax.js';
import type { Case } from '../model/case.js';
import { type Kit, operationOf } from '../model/kit.js';
import { didYouMean } from '../suggest.js';
import { Fixtures } from './fixtures.js';

export const OWN_FORMAT_SUMMARY = 'an object with "formatVersion", "kit", and "cases" or "files"';

export function isOwnFormat(document: JsonDocument): boolean {
  return (
    document.has('formatVersion') || (document.has('kit') && (document.has('cases') || document.has('files')))
  );
}

/** Reads manifests and case files in the project's format, and checks that their ids are unique. */
export class OwnFormatReader {
  /** The case files that manifests list. */
  readonly listed = new Set<string>();
  readonly #kit: Kit;
  readonly #fixtures = new Fixtures();
  readonly #seen = new Map<string, { document: JsonDocument; index: number }>();

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  read(document: JsonDocument): Case[] {
    if (!document.has('files')) return this.#readCaseFile(document);
    checkStoredHeader(document, 'formatVersion', this.#kit.name);
    return document.check(validateManifest).files.flatMap((file, index, files) =>
      document.attempt(() => {
        const path = join(dirname(document.file), file);
        if (!staysInside(file)) throw document.error(['files', index], `expected ${RELATIVE_PATH}`);
        if (files.indexOf(file) < index) throw document.error(['files', index], 'this file is listed twice');
        if (!existsSync(path))
          throw document.error(['files', index], `${path}: cannot read: no such file`, 'missing-fixture');
        this.listed.add(path);
        return this.#readCaseFile(document.open(path));
      }),
    );
  }

  #readCaseFile(document: JsonDocument): Case[] {
    checkStoredHeader(document, 'formatVersion', this.#kit.name);
    return document.readCases(validateCaseFile, ['cases'], ({ cases }, index): Case => {
      const stored = cases[index] as StoredCase;
      this.#checkCase(document, index, stored);
      const { fixtures: _, ...fields } = stored;
      return {
        ...fields,
        files: this.#fixtures.filesOf(document, ['cases', index], stored),
        input: document.at(['cases', index, 'input']) ?? null,
        expected: document.at(['cases', index, 'expected']),
        level: stored.level ?? 'required',
        tags: stored.tags ?? [],
      };
    });
  }

  #checkCase(document: JsonDocument, index: number, { id, op, rejects }: StoredCase): void {
    const at = (key: string): JsonPath => ['cases', index, key];
    const earlier = this.#seen.get(id);
    if (earlier) {
      const place = formatPlace(earlier.document.place(['cases', earlier.index, 'id']));
      throw document.error(
        at('id'),
        `${JSON.stringify(id)} is already the id of the case at ${place}`,
        'duplicate-id',
      );
    }
    this.#seen.set(id, { document, index });

    const operation = operationOf(this.#kit, op);
    if (!operation) {
      const known = Object.keys(this.#kit.operations);
      throw document.error(
        at('op'),
        `expected one of ${known.join(', ')}, found ${JSON.stringify(op)}.${didYouMean(op, known)}`,
      );
    }
    if (operation.input) document.check(operation.input, at('input'));
    if (operation.expected && !rejects) document.check(operation.expected, at('expected'));
  }
}
