/** A path that a ledger names. */
export interface NamedPath {
  kind: 'include' | 'document';
  path: string;
  /** Where the path starts in the text. */
  offset: number;
}

const INCLUDE =
  /^\ufeff?[!@]?include[ \t]*(?:"([^"\n]*)"|[ \t](?:\w{3,}:)?([^\r\n]*?)(?:[ \t]+;.*|[ \t]*)$)/dgm;
const DOCUMENT = /^\ufeff?(?:\d\S+[ \t]+document[ \t]+\S+|option[ \t]+"documents")[ \t]+"([^"\n]*)"/dgm;

/** The includes and documents of one file, in order. */
export function pathsIn(text: string): NamedPath[] {
  const found = (kind: NamedPath['kind'], pattern: RegExp): NamedPath[] =>
    [...text.matchAll(pattern)].flatMap(({ indices }) => {
      const [offset, end] = indices?.[1] ?? indices?.[2] ?? [0, 0];
      return end > offset ? { kind, path: text.slice(offset, end), offset } : [];
    });
  return [...found('include', INCLUDE), ...found('document', DOCUMENT)].sort((a, b) => a.offset - b.offset);
}

export function replacePaths(text: string, replace: (named: NamedPath) => string): string {
  let result = '';
  let end = 0;
  for (const named of pathsIn(text)) {
    result += text.slice(end, named.offset) + replace(named);
    end = named.offset + named.path.length;
  }
  return result + text.slice(end);
}
