import { constants, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { validate } from '#schemas/report';
import { InputError } from '../errors.js';
import { onFile } from '../files/system-error.js';
import { JsonDocument } from '../json/document.js';
import { unpackFiles } from '../json/packed-files.js';
import { checkStoredHeader } from '../json/stored.js';
import type { JsonPath } from '../json/syntax.js';
import { isJsonObject } from '../json/value.js';
import { type Report, type Result, summarise } from '../model/report.js';
import { isFailure } from '../model/verdict.js';

/** A report, and the file that it came from. */
export interface Filed {
  file: string;
  report: Report;
}

type Stored = Pick<Result, 'id' | 'op' | 'status'> & Partial<Result> & { fileRefs?: Record<string, string> };

const LATEST_VERSION = 2;

/** From this size on, `JsonDocument.read` refuses a file. */
const LARGE = 128 * 2 ** 20;

/** A report may be as large as a string can be: release 1.0 repeated a file in every failure. */
function documentOf(file: string): JsonDocument {
  const { size } = onFile(file, 'read', () => statSync(file));
  if (size <= LARGE) return JsonDocument.read(file);
  const bytes = size <= constants.MAX_STRING_LENGTH && onFile(file, 'read', () => readFileSync(file));
  if (!bytes || !isUtf8(bytes))
    throw new InputError('too large; a report can have 512 MiB in UTF-8, or 128 MiB in UTF-16', { file });
  return new JsonDocument(file, new TextDecoder().decode(bytes));
}

/** The texts that the reports of a scoreboard share. */
function sharedTextsOf(document: JsonDocument): Record<string, string> {
  const texts = document.at(['fileTexts']) ?? {};
  if (!isJsonObject(texts) || Object.values(texts).some((text) => typeof text !== 'string'))
    throw document.error(['fileTexts'], 'expected an object whose values are strings');
  return texts as Record<string, string>;
}

function reportAt(document: JsonDocument, path: JsonPath, kit: string | undefined): Report {
  checkStoredHeader(document, 'reportVersion', kit, { at: path, latest: LATEST_VERSION });
  const { fileTexts = sharedTextsOf(document), ...content } = document.check(validate, path);
  const suite = content.suites[0]?.name ?? '';
  const filledIn = (stored: Stored, at: JsonPath): Result => ({
    ...unpackFiles(stored, fileTexts, document, at),
    suite: stored.suite ?? suite,
    description: stored.description ?? '',
    input: stored.input ?? null,
    level: stored.level ?? 'required',
    tags: stored.tags ?? [],
  });
  const results = (document.at([...path, 'results']) as unknown as Stored[]).map((stored, index) => {
    const at = [...path, 'results', index];
    const result = filledIn(stored, at);
    if (!stored.finding) return result;
    const also = stored.finding.also.map((other, place) =>
      filledIn(other, [...at, 'finding', 'also', place]),
    );
    return { ...result, finding: { ...stored.finding, also } };
  });
  const summary = summarise(results);
  for (const [key, count] of Object.entries(summary)) {
    const stated = content.summary[key] ?? 0;
    if (stated !== count)
      throw document.error([...path, 'summary'], `"${key}" is ${stated}, but the results hold ${count}`);
  }
  if (content.shard && content.shard.index > content.shard.count)
    throw document.error([...path, 'shard'], 'its index is greater than its count');
  const byId = new Map(
    results.filter(({ status }) => isFailure(status, true)).map((result) => [result.id, result]),
  );
  const causes = content.causes?.flatMap((cause) => {
    const example = byId.get(cause.example.id);
    return example ? { ...cause, example: { ...example, rerun: cause.example.rerun ?? example.rerun } } : [];
  });
  // Where a script has changed the results, the causes are worked out again.
  const listed = new Set(causes?.flatMap(({ cases }) => cases));
  const fits = listed.size === byId.size && [...listed].every((id) => byId.has(id));
  const strict = content.strict ?? false;
  return { ...content, reportVersion: 1, strict, summary, causes: fits ? causes : undefined, results };
}

/** The reports in a file that `--reporter json` wrote. If a kit is named, they must be its own. */
export function readReports(file: string, kit?: string): Filed[] {
  const document = documentOf(file);
  if (document.has('reportVersion')) return [{ file, report: reportAt(document, [], kit) }];
  checkStoredHeader(document, 'scoreboardVersion', kit, { latest: LATEST_VERSION });
  const reports = document.at(['reports']);
  if (!document.has('scoreboardVersion') || !Array.isArray(reports) || reports.length === 0)
    throw new InputError('this is not a report; "run --reporter json" writes one', { file });
  return reports.map((_, index) => ({ file, report: reportAt(document, ['reports', index], kit) }));
}
