import { validate } from '#schemas/report';
import { InputError } from '../errors.js';
import { JsonDocument } from '../json/document.js';
import { checkStoredHeader } from '../json/stored.js';
import type { JsonPath } from '../json/syntax.js';
import { type Report, type Result, summarise } from '../model/report.js';

/** A report, and the file that it came from. */
export interface Filed {
  file: string;
  report: Report;
}

type Stored = Pick<Result, 'id' | 'op' | 'status'> & Partial<Result>;

function reportAt(document: JsonDocument, path: JsonPath, kit: string | undefined): Report {
  checkStoredHeader(document, 'reportVersion', kit, path);
  const content = document.check(validate, path);
  const suite = content.suites[0]?.name ?? '';
  const results = (document.at([...path, 'results']) as unknown as Stored[]).map(
    (stored): Result => ({
      ...stored,
      suite: stored.suite ?? suite,
      description: stored.description ?? '',
      input: stored.input ?? null,
      level: stored.level ?? 'required',
      tags: stored.tags ?? [],
    }),
  );
  const summary = summarise(results);
  for (const [key, count] of Object.entries(summary)) {
    const stated = content.summary[key] ?? 0;
    if (stated !== count)
      throw document.error([...path, 'summary'], `"${key}" is ${stated}, but the results hold ${count}`);
  }
  if (content.shard && content.shard.index > content.shard.count)
    throw document.error([...path, 'shard'], 'its index is greater than its count');
  return { ...content, strict: content.strict ?? false, summary, results };
}

/** The reports in a file that `--reporter json` wrote. If a kit is named, they must be its own. */
export function readReports(file: string, kit?: string): Filed[] {
  const document = JsonDocument.read(file);
  if (document.has('reportVersion')) return [{ file, report: reportAt(document, [], kit) }];
  checkStoredHeader(document, 'scoreboardVersion', kit);
  const reports = document.at(['reports']);
  if (!document.has('scoreboardVersion') || !Array.isArray(reports) || reports.length === 0)
    throw new InputError('this is not a report; "run --reporter json" writes one', { file });
  return reports.map((_, index) => ({ file, report: reportAt(document, ['reports', index], kit) }));
}
