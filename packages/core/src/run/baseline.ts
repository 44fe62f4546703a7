import { existsSync } from 'node:fs';
import { type BaselineEntry, type BaselineFile, validate } from '#schemas/baseline';
import { InputError } from '../errors.js';
import { prepareToWrite, writeAtomically } from '../files/write.js';
import { JsonDocument } from '../json/document.js';
import { checkStoredHeader } from '../json/stored.js';
import { isFailure, type Result, type StaleEntries } from '../model/report.js';

function readBaseline(file: string, kit: string): BaselineFile {
  const document = JsonDocument.read(file);
  checkStoredHeader(document, 'baselineVersion', kit);
  const content = document.check(validate);
  const ids = new Set<string>();
  for (const [index, { id }] of content.entries.entries()) {
    if (ids.has(id)) throw document.error(['entries', index, 'id'], `${JSON.stringify(id)} is listed twice`);
    ids.add(id);
  }
  return content;
}

/** The failures that an implementation's authors know of. */
export class Baseline {
  readonly #content: BaselineFile;
  readonly #entries: Map<string, BaselineEntry>;

  /** While `updating`, the file need not exist yet, and every failure counts as known. */
  constructor(
    readonly file: string,
    kit: string,
    readonly updating: boolean,
  ) {
    const exists = existsSync(file);
    if (!exists && !updating)
      throw new InputError('no such baseline; --update-baseline creates it', { file });
    this.#content = exists ? readBaseline(file, kit) : { baselineVersion: 1, kit, entries: [] };
    this.#entries = new Map(this.#content.entries.map((entry) => [entry.id, entry]));
    if (updating) prepareToWrite(file);
  }

  /** Restates a listed failure as `known`. */
  review(result: Result): Result {
    const entry = this.#entries.get(result.id);
    if (!isFailure(result.status, true) || !(entry || this.updating)) return result;
    return { ...result, status: 'known', reason: entry?.reason || undefined };
  }

  /** The entries that these results outdate. Only a `whole` run can tell that an entry names no case. */
  stale(results: readonly Result[], whole: boolean): StaleEntries | undefined {
    const statuses = new Map(results.map(({ id, status }) => [id, status]));
    const ids = [...this.#entries.keys()];
    const nowPassing = ids.filter((id) => statuses.get(id) === 'pass');
    const noSuchCase = whole ? ids.filter((id) => !statuses.has(id)) : [];
    return nowPassing.length + noSuchCase.length > 0 ? { nowPassing, noSuchCase } : undefined;
  }

  /** Writes the file anew from reviewed results. Entries that did not run, and all reasons, are kept. */
  update(
    results: readonly Result[],
    whole: boolean,
  ): { added: number; removed: BaselineEntry[]; total: number } {
    const stale = new Set(Object.values(this.stale(results, whole) ?? {}).flat());
    const kept = this.#content.entries.filter(({ id }) => !stale.has(id));
    const added = results
      .filter(({ id, status }) => status === 'known' && !this.#entries.has(id))
      .map(({ id, description }) => ({ id, description, reason: '' }));
    const entries = [...kept, ...added].sort((a, b) => (a.id < b.id ? -1 : 1));
    writeAtomically(this.file, `${JSON.stringify({ ...this.#content, entries }, null, 2)}\n`);
    return {
      added: added.length,
      removed: this.#content.entries.filter(({ id }) => stale.has(id)),
      total: entries.length,
    };
  }
}
