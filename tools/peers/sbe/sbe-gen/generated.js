// The names in sbe_gen's output, and which optional helpers it wrote.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const KEYWORDS = new Set(
  `abstract as async await become box break const continue crate do dyn else enum extern false final fn for if
  impl in let loop macro match mod move mut override priv pub ref return self Self static struct super trait true try
  type typeof union unsafe unsized use virtual where while yield`.split(/\s+/),
);

/** @param {string} name */
export const ident = (name) => (KEYWORDS.has(name) ? `${name}_` : name);

/** @param {string} name */
export function snake(name) {
  const split = name.replace(/(?<=[a-z]\d*)(?=[A-Z])|(?<=[A-Z]\d*)(?=[A-Z][a-z])/g, '_');
  return ident(split.split('_').filter(Boolean).join('_').toLowerCase());
}

/** @param {string} name */
export const upper = (name) => snake(name).toUpperCase();

/**
 * @param {string} name
 * @param {string} suffix
 */
export const suffixed = (name, suffix) => `${snake(name).replace(/_$/, '')}_${suffix}`;

/** @param {string} name */
export const typePath = (name) => `code::types::${ident(name)}`;

export class Generated {
  #text;

  /**
   * @param {string} folder
   * @param {string} message
   */
  constructor(folder, message) {
    const files = ['types', snake(message)].map((name) => readFileSync(join(folder, `${name}.rs`), 'utf8'));
    this.#text = files.join('\n');
    this.module = `code::${snake(message)}`;
  }

  /**
   * Whether an `impl` of the type has this text.
   * @param {string} path
   * @param {string} text
   */
  has(path, text) {
    const blocks = new RegExp(`^impl(<'a>)? ${path.split('::').at(-1)}(<'a>)? \\{$[^]*?^\\}`, 'gm');
    return (this.#text.match(blocks) ?? []).some((block) => block.includes(text));
  }

  /**
   * @param {string} path
   * @param {string} field
   */
  hasField(path, field) {
    const struct = new RegExp(`^pub struct ${path.split('::').at(-1)} \\{$[^]*?^\\}`, 'm');
    return this.#text.match(struct)?.[0].includes(`pub ${field}:`) ?? false;
  }

  /**
   * The constant for the null of a named type, if there is one.
   * @param {string} typeName
   */
  nullOf(typeName) {
    const name = `${upper(typeName)}_NULL`;
    return this.#text.includes(`\npub const ${name}:`) ? `code::types::${name}` : undefined;
  }
}
