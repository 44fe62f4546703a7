import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { SbeError } from '../error.js';

const XINCLUDE = /^http:\/\/www\.w3\.org\/200[13]\/XInclude$/;
const MAX_DEPTH = 64;
const MAX_INCLUDES = 256;

/** An element, without its namespace prefix and without foreign attributes. */
export class Element {
  readonly children: Element[] = [];
  text = '';

  constructor(
    readonly tag: string,
    readonly attributes: ReadonlyMap<string, string>,
    readonly file: string,
    readonly line: number,
  ) {}

  get(name: string): string | undefined {
    return this.attributes.get(name)?.trim() || undefined;
  }

  require(name: string): string {
    const value = this.get(name);
    if (value === undefined) throw this.error(`the attribute "${name}" is missing`);
    // Intern the string: names are used as object keys, which is several times faster with interned strings.
    return Object.keys({ [value]: true })[0] ?? value;
  }

  /** An attribute that is a non-negative integer. */
  count(name: string): number | undefined {
    const text = this.get(name);
    if (text === undefined) return undefined;
    if (/^\+?\d{1,15}$/.test(text)) return Number(text);
    throw this.error(`${name} must be a non-negative integer, not "${text}"`);
  }

  /** The children with one of these tags, including those inside `wrapper` elements at any depth. */
  collect(tags: readonly string[], wrapper: string): Element[] {
    return this.children.flatMap((child) => {
      if (child.tag === wrapper) return child.collect(tags, wrapper);
      return tags.includes(child.tag) ? [child] : [];
    });
  }

  error(problem: string): SbeError {
    const name = this.get('name');
    return new SbeError(`<${this.tag}${name ? ` name="${name}"` : ''}>: ${problem}`, {
      file: this.file,
      line: this.line,
    });
  }

  /** Runs a step, and reports its error at this element. */
  blame<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw error instanceof SbeError && !error.file ? this.error(error.message) : error;
    }
  }
}

/** Parses a document and the local files that it includes. Entities that a DTD declares are never expanded. */
export function readXml(file: string, read: (file: string) => string): Element {
  // Required on demand, so that a command that reads no schema starts quickly.
  const { SaxesParser }: typeof import('saxes') = createRequire(import.meta.url)('saxes');
  let includes = 0;

  function included(include: Element, chain: string[]): Element {
    const href = include.require('href');
    if (/^[a-z][a-z0-9+.-]+:|^\/\//i.test(href))
      throw include.error(`only local files are included, not ${href}`);
    if (include.get('xpointer') || include.get('parse') === 'text')
      throw include.error('only a whole XML file can be included');
    const path = unescape(href);
    const target = isAbsolute(path) ? path : join(dirname(include.file), path);
    if (chain.includes(target)) throw include.error(`${href} includes itself`);
    if (++includes > MAX_INCLUDES)
      throw include.error(`more than ${MAX_INCLUDES} includes, which is the limit`);
    try {
      return parse(target, chain);
    } catch (error) {
      throw error instanceof SbeError && !error.line ? include.error(error.message) : error;
    }
  }

  function parse(path: string, chain: string[]): Element {
    const parser = new SaxesParser({ xmlns: true });
    const top = new Element('', new Map(), path, 1);
    const open = [top];
    let line = 1;
    parser.on('error', ({ message }) => {
      const advice = message.includes('entity') ? ' Entities from a DTD are not resolved.' : '';
      throw new SbeError(`not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}${advice}`, {
        file: path,
        line: parser.line,
      });
    });
    parser.on('opentagstart', () => {
      // The parser has read one character past the name, which may be a line break.
      line = parser.column === 0 ? parser.line - 1 : parser.line;
    });
    parser.on('opentag', ({ local, uri, attributes }) => {
      const own = Object.values(attributes).filter(({ prefix }) => prefix === '');
      const element = new Element(local, new Map(own.map(({ name, value }) => [name, value])), path, line);
      const isInclude = local === 'include' && XINCLUDE.test(uri);
      open.at(-1)?.children.push(isInclude ? included(element, [...chain, normalize(path)]) : element);
      if (open.push(element) > MAX_DEPTH)
        throw element.error(`nested more than ${MAX_DEPTH} deep, which is the limit`);
    });
    parser.on('closetag', () => open.pop());
    for (const event of ['text', 'cdata'] as const) {
      parser.on(event, (text) => {
        (open.at(-1) as Element).text += text;
      });
    }
    parser.write(read(path)).close();
    return top.children[0] as Element;
  }

  return parse(file, []);
}
