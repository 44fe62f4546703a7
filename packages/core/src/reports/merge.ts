import { InputError } from '../errors.js';
import {
  fullNameOf,
  type Report,
  type Result,
  selectionOf,
  suiteNamesOf,
  summarise,
} from '../model/report.js';
import type { Filed } from './read.js';

const hashes = ({ suites }: Report): string => suites.map(({ sha256 }) => sha256).join();

/** Whether two shards are meant to be parts of one run. A suite's folder may differ from machine to machine. */
function belongTogether(a: Report, b: Report): boolean {
  return (
    a.kit === b.kit &&
    a.implementation.name === b.implementation.name &&
    a.implementation.version === b.implementation.version &&
    (suiteNamesOf(a) === suiteNamesOf(b) || hashes(a) === hashes(b))
  );
}

const MUST_AGREE: Record<string, (report: Report) => string> = {
  'suite versions': ({ suites }) => suites.map(({ version, sha256 }) => `${version} (${sha256})`).join(', '),
  'numbers of shards': ({ shard }) => String(shard?.count),
  filters: selectionOf,
  'settings of --strict': ({ strict }) => String(strict),
  'settings of --fail-unsupported': ({ failUnsupported = false }) => String(failUnsupported),
};

function checkWhole(first: Filed, shards: readonly Filed[]): void {
  const byIndex = new Map<number | undefined, string>();
  const byCase = new Map<string, string>();
  for (const { file, report } of shards) {
    const both = `${first.file} and ${file}`;
    for (const [what, of] of Object.entries(MUST_AGREE)) {
      if (of(first.report) !== of(report))
        throw new InputError(`${both} come from different ${what}: ${of(first.report)} and ${of(report)}`);
    }
    const twin = byIndex.get(report.shard?.index);
    if (twin)
      throw new InputError(
        `${twin} and ${file} overlap: both are shard ${report.shard?.index}; if they are of two runs, merge each run first`,
      );
    byIndex.set(report.shard?.index, file);
    for (const { id } of report.results) {
      const other = byCase.get(id);
      if (other) throw new InputError(`${other} and ${file} overlap: both contain ${JSON.stringify(id)}`);
    }
    for (const { id } of report.results) byCase.set(id, file);
  }
  const { shard, implementation } = first.report;
  const count = shard?.count ?? 1;
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < 20; index++)
    if (!byIndex.has(index)) missing.push(`${index}/${count}`);
  if (missing.length > 0) {
    const run = `${fullNameOf(implementation)} on ${suiteNamesOf(first.report)}`;
    throw new InputError(`missing from the run of ${run}: shard ${missing.join(', ')}`, { file: first.file });
  }
}

function merged(first: Filed, shards: readonly Filed[]): Report {
  checkWhole(first, shards);
  const parts = shards
    .map(({ report }) => report)
    .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  // Shards take cases in turn. So their sizes differ by at most one, and interleaving them restores the order.
  const sizes = parts.map(({ results, incomplete }) => results.length + (incomplete?.notRun ?? 0));
  const most = sizes[0] ?? 0;
  if (sizes.some((size, index) => size > (sizes[index - 1] ?? most) || size < most - 1))
    throw new InputError(`cases are missing: one selection cannot give shards of ${sizes.join(', ')} cases`, {
      file: first.file,
    });
  const results = Array.from({ length: most }, (_, at) =>
    parts.flatMap((part): Result[] => part.results.slice(at, at + 1)),
  ).flat();

  const cutShort = parts.flatMap(({ incomplete }) => incomplete ?? []);
  const worst = cutShort.find(({ cause }) => cause !== 'fail-fast') ?? cutShort[0];
  const stale = parts.flatMap(({ staleBaseline }) => staleBaseline ?? []);
  const neverJudged = [...new Set(parts.flatMap((part) => part.neverJudged ?? []))];
  return {
    ...first.report,
    shard: undefined,
    causes: undefined,
    incomplete: worst && { ...worst, notRun: cutShort.reduce((sum, { notRun }) => sum + notRun, 0) },
    staleBaseline: stale[0] && {
      nowPassing: stale.flatMap(({ nowPassing }) => nowPassing),
      noSuchCase: stale.flatMap(({ noSuchCase }) => noSuchCase),
    },
    neverJudged: neverJudged.length > 0 ? neverJudged : undefined,
    summary: summarise(results),
    results,
  };
}

/** Whole runs, in the order of their first files. Throws `InputError` unless the shards of each fit together. */
export function mergeShards(files: readonly Filed[]): Report[] {
  const runs: [Filed, ...Filed[]][] = [];
  for (const filed of files) {
    const run =
      filed.report.shard && runs.find(([{ report }]) => report.shard && belongTogether(report, filed.report));
    if (run) run.push(filed);
    else runs.push([filed]);
  }
  return runs.map((run) => (run[0].report.shard ? merged(run[0], run) : run[0].report));
}
