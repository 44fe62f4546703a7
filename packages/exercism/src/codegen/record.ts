import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { JsonDocument, stringifyJson, writeAtomically } from '@conformkit/core';
import { validate } from '#schemas/generated';

const hashOf = (text: string): string => hash('sha256', text.replaceAll('\r\n', '\n'));

/** An exercise's `.meta/generated.json`: a hash of each file as it was generated, which shows a later edit. */
export class GeneratedRecord {
  readonly exists: boolean;
  readonly #file: string;
  readonly #hashes: Map<string, string>;
  #hasChanged = false;

  constructor(private readonly exerciseFolder: string) {
    this.#file = join(exerciseFolder, '.meta/generated.json');
    this.exists = existsSync(this.#file);
    const files = this.exists ? JsonDocument.read(this.#file).check(validate).sha256 : {};
    this.#hashes = new Map(Object.entries(files));
  }

  #nameOf(file: string): string {
    return relative(this.exerciseFolder, file).replaceAll(sep, '/');
  }

  lists(file: string): boolean {
    return this.#hashes.has(this.#nameOf(file));
  }

  matches(file: string, text: string): boolean {
    return this.#hashes.get(this.#nameOf(file)) === hashOf(text);
  }

  add(file: string, text: string): void {
    this.#hasChanged ||= !this.matches(file, text);
    this.#hashes.set(this.#nameOf(file), hashOf(text));
  }

  save(): void {
    if (!this.#hasChanged) return;
    const content = { generatedVersion: 1, sha256: Object.fromEntries(this.#hashes) };
    writeAtomically(this.#file, `${stringifyJson(content, 2)}\n`);
  }
}
