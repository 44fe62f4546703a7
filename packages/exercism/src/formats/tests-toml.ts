import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, InputError, readText } from '@conformkit/core';
import { parse, stringify, TomlError, type TomlTable } from 'smol-toml';
import { entryOf } from '../domain/profiles/load.js';
import { uuidOf } from '../domain/profiles/uuid.js';

const HEADER = `# Each canonical case of this exercise. Generating the tests again rewrites \`description\` and
# \`reimplements\`, and keeps the rest. To leave a case out, add \`include = false\`, and say why in \`comment\`.`;

const MULTILINE_STRING = /"""[\s\S]*?"""|'''[\s\S]*?'''/g;
const CODE_AND_COMMENT = /^((?:[^#"']|"(?:[^"\\]|\\.)*"|'[^']*')*)(#.*)?/;
const TABLE_NAME = /^\s*\[["']?([^\]"']+)/;

/** An exercise's `.meta/tests.toml`, which may not exist yet. */
export class TestsToml {
  readonly file: string;
  readonly #text: string;
  readonly #tables: TomlTable;

  constructor(exerciseFolder: string) {
    this.file = join(exerciseFolder, '.meta/tests.toml');
    this.#text = existsSync(this.file) ? readText(this.file) : `${HEADER}\n`;
    try {
      this.#tables = parse(this.#text);
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      throw new InputError(error.message.split('\n', 1)[0] ?? '', {
        file: this.file,
        line: error.line,
        column: error.column,
      });
    }
  }

  /** Whether the file exists and codegen created it. */
  get wasGenerated(): boolean {
    return existsSync(this.file) && this.#text.replaceAll('\r\n', '\n').startsWith(HEADER);
  }

  #tableOf(testCase: Case): TomlTable | undefined {
    return entryOf(this.#tables, uuidOf(testCase)) as TomlTable | undefined;
  }

  /** A case that the file does not list yet is included. */
  includes(testCase: Case): boolean {
    const include = this.#tableOf(testCase)?.include ?? true;
    if (typeof include === 'boolean') return include;
    throw new InputError(
      `[${uuidOf(testCase)}]: include must be true or false, not ${JSON.stringify(include)}`,
      { file: this.file },
    );
  }

  /** The `#` comments by table name, with `''` for the top of the file. A comment just above a table belongs to it. */
  #comments(): Map<string, string[]> {
    const comments = new Map<string, string[]>();
    const pending: string[] = [];
    let table = '';
    function assignPending(): void {
      comments.set(table, [...(comments.get(table) ?? []), ...pending.splice(0)]);
    }
    for (const line of this.#text.replace(MULTILINE_STRING, '""').split(/\r?\n/)) {
      const [, code = '', comment] = CODE_AND_COMMENT.exec(line) ?? [];
      table = TABLE_NAME.exec(code)?.[1] ?? table;
      if (comment) pending.push(comment);
      if (!comment || code.trim()) assignPending();
    }
    assignPending();
    return comments;
  }

  /** The file for these cases, in their order, as configlet lays it out. What a maintainer added is kept. */
  synced(cases: readonly Case[]): string {
    const replaced = new Set(
      cases.filter((testCase) => this.includes(testCase)).map(({ supersedes }) => supersedes),
    );
    const tables = new Map<string, unknown>();
    for (const testCase of cases) {
      const uuid = uuidOf(testCase);
      if (!uuid) continue;
      const { description: _, reimplements: __, include, ...own } = this.#tableOf(testCase) ?? {};
      const description = [...(testCase.groups ?? []), testCase.description].join(' -> ');
      const excluded = include === false || replaced.has(testCase.id);
      tables.set(uuid, {
        description,
        ...(excluded && { include: false }),
        ...(testCase.supersedes && { reimplements: uuidOf({ id: testCase.supersedes }) }),
        ...own,
      });
    }
    for (const [uuid, table] of Object.entries(this.#tables)) if (!tables.has(uuid)) tables.set(uuid, table);
    const comments = this.#comments();
    const blocks = [...tables].map(([uuid, table]) =>
      [...(comments.get(uuid) ?? []), stringify({ [uuid]: table }).trimEnd()].join('\n'),
    );
    return `${[comments.get('')?.join('\n'), ...blocks].filter(Boolean).join('\n\n')}\n`;
  }
}
