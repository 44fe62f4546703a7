import { isUtf8 } from 'node:buffer';
import { dirname, relative, resolve, sep } from 'node:path';

/** A case's files are text. A byte that is not UTF-8 is kept as a lone surrogate, U+DC80 to U+DCFF. */
function textOfBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
}

export function bytesOfText(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))),
  );
}

/** Gathers files from disk for a case, under names that keep their places relative to each other. */
export class FileSet {
  readonly #texts = new Map<string, string>();

  /** Bytes are staged exactly as they are. */
  add(file: string, content: string | Buffer): void {
    this.#texts.set(resolve(file), typeof content === 'string' ? content : textOfBytes(content));
  }

  has(file: string): boolean {
    return this.#texts.has(resolve(file));
  }

  /** A file's name in `files`. Adding a file may change it. */
  nameOf(file: string): string {
    const paths = [...this.#texts.keys()];
    let root = dirname(resolve(file));
    while (paths.some((path) => relative(root, path).startsWith(`..${sep}`))) root = dirname(root);
    return relative(root, file).replaceAll(sep, '/');
  }

  files(): Record<string, string> {
    return Object.fromEntries([...this.#texts].map(([path, text]) => [this.nameOf(path), text]));
  }
}
