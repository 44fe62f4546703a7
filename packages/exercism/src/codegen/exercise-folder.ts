import { existsSync } from 'node:fs';
import { InputError, readText } from '@conformkit/core';
import { TestsToml } from '../formats/tests-toml.js';
import { GeneratedRecord } from './record.js';
import type { Rendered } from './render.js';

/** How a file on disk compares with what would be written. A `foreign` one was written or edited by the user. */
export type FileState = 'current' | 'missing' | 'stale' | 'foreign';

/** Returns `undefined` for a folder, or for a file that is not text. */
function textOf(file: string): string | undefined {
  try {
    return readText(file).replaceAll('\r\n', '\n');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The line near the top of a file that says that it was generated. */
const noticeIn = (text: string): string | undefined =>
  text.split('\n', 5).find((line) => /\bgenerated\b/i.test(line));

/** The folder of one exercise, and the files that are rendered for it. */
export class ExerciseFolder {
  readonly files: (Rendered & { state: FileState })[];
  readonly #record: GeneratedRecord;

  constructor(
    private readonly folder: string,
    rendered: readonly Rendered[],
  ) {
    this.#record = new GeneratedRecord(folder);
    this.files = rendered.map((item) => ({ ...item, state: this.#stateOf(item) }));
  }

  #stateOf(item: Rendered): FileState {
    if (!existsSync(item.file)) return 'missing';
    if (item.role === 'kept') return 'current';
    const present = textOf(item.file);
    if (present === undefined) return 'foreign';
    if (present === item.text.replaceAll('\r\n', '\n')) return 'current';
    return item.role === 'merged' || this.#wasGenerated(item, present) ? 'stale' : 'foreign';
  }

  #wasGenerated({ file, text, role }: Rendered, present: string): boolean {
    if (this.#record.lists(file)) return this.#record.matches(file, present);
    if (role === 'fixture') return false;
    // Version 1.0.0 kept no record. Its files are known by their notice, or else by a tests.toml that it created.
    const notice = noticeIn(text);
    if (notice !== undefined) return noticeIn(present) === notice;
    return !this.#record.exists && new TestsToml(this.folder).wasGenerated;
  }

  /** Call it once the files are written. */
  record(): void {
    for (const { file, text, role } of this.files)
      if (role === 'generated' || role === 'fixture') this.#record.add(file, text);
    this.#record.save();
  }
}
