import type { FoundPurl, Line } from './found.js';
import { jsonPurls } from './json.js';
import { columnUnder, isEntry, listPurls, titleLength } from './list.js';
import { tagValuePurls } from './tag-value.js';
import { xmlPurls } from './xml.js';

/** How many entries are looked at to tell the format. */
const HEAD_ENTRIES = 100;

/** `named`: the user gave this very file. `met`: it was in a folder or an attestation, and may be anything. */
export type Source = 'named' | 'met';

type Reader = (lines: Iterable<Line>, file: string) => Iterable<FoundPurl>;

const readJson: Reader = (lines, file) =>
  jsonPurls(lines, file, (document) => {
    const wrapped = document.split(/\r\n?|\n/).map((text, index) => ({ text, line: index + 1 }));
    return documentPurls(wrapped, file, 'met');
  });

function isList(entries: readonly string[], source: Source): boolean {
  if (columnUnder(entries[0] ?? '')) return true;
  const purls = entries.filter((text) => /^"?pkg:/i.test(text)).length;
  if (source === 'met') return purls * 2 >= entries.length;
  return purls > 0 || entries.every((text) => !/\s/.test(text));
}

function readerOf(entries: readonly string[], source: Source): Reader | undefined {
  const [first = ''] = entries;
  if (first.startsWith('{')) return readJson;
  if (first.startsWith('[')) {
    const mayHoldPurls = source === 'named' || entries.some((text) => /"pkg:|"purl"/.test(text));
    return mayHoldPurls ? readJson : undefined;
  }
  if (first.startsWith('<')) return xmlPurls;
  if (entries.some((text) => /^(?:SPDXVersion|PackageName|ExternalRef)\s*:/.test(text))) return tagValuePurls;
  const title = titleLength(entries);
  return isList(entries.slice(title), source) ? (lines, file) => listPurls(lines, file, title) : undefined;
}

/** The PURLs of a document, whose start tells its format. It reads once, so a pipe will do. */
export function* documentPurls(lines: Iterable<Line>, file: string, source: Source): Iterable<FoundPurl> {
  const rest = lines[Symbol.iterator]();
  try {
    const head: Line[] = [];
    const entries: string[] = [];
    while (entries.length < HEAD_ENTRIES) {
      const next = rest.next();
      if (next.done) break;
      if (isEntry(next.value)) entries.push(next.value.text.trim());
      if (entries.length > 0) head.push(next.value);
    }
    function* all(): Iterable<Line> {
      yield* head;
      yield* { [Symbol.iterator]: () => rest };
    }
    yield* readerOf(entries, source)?.(all(), file) ?? [];
  } finally {
    rest.return?.();
  }
}
