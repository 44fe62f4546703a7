import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '@conformkit/core';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { modelOf } from '../reference/schema/messages.js';
import { readXmlFile } from '../reference/schema/read-file.js';
import { type Element, readXml } from '../reference/schema/xml.js';
import { Codec } from './codec.js';
import type { BuildFailure, Language, Unit } from './language.js';
import { outlineOf } from './outline.js';
import { Refusal } from './refusal.js';
import { keyOf } from './schema-key.js';
import { sourceFiles } from './source-files.js';
import type { Source } from './sources/source.js';
import { tryGenerator } from './trial.js';

export interface Setup {
  language: Language;
  source: Source;
  libraries: readonly string[];
}

function orError<T>(step: () => T): T | SbeError {
  try {
    return step();
  } catch (error) {
    if (error instanceof SbeError) return error;
    throw error;
  }
}

/** Generates and compiles each schema once, whatever its path. */
export class Codecs {
  readonly #keys = new Map<string, string>();
  readonly #byKey = new Map<string, Codec | Refusal>();
  #count = 0;
  /** Whether the source has given code for any schema. */
  #works = false;

  /** `folder` is for all that is generated and compiled. */
  constructor(
    private readonly setup: Setup,
    private readonly folder: string,
  ) {}

  /** Throws a `Refusal` if the schema has no code that works. */
  async for(schema: string): Promise<Codec> {
    if (!this.#keys.has(schema)) await this.prepare([schema]);
    const codec = this.#byKey.get(this.#keys.get(schema) ?? '');
    if (codec instanceof Codec) return codec;
    throw codec;
  }

  async prepare(schemas: readonly string[]): Promise<void> {
    const keys = new Map<string, string>();
    const waiting = new Map<string, Unit & { model: Model }>();
    for (const schema of schemas) {
      const root = orError(() => readXml(schema, readXmlFile));
      const key = root instanceof SbeError ? schema : keyOf(root);
      keys.set(schema, key);
      if (this.#byKey.has(key) || waiting.has(key)) continue;
      try {
        waiting.set(key, await this.#generate(schema, key, root));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (error.reply !== 'unsupported') await this.#checkSource();
        this.#byKey.set(key, error);
      }
    }
    if (waiting.size > 0) await this.#build(waiting);
    for (const [schema, key] of keys) this.#keys.set(schema, key);
  }

  async #generate(schema: string, key: string, root: Element | SbeError): Promise<Unit & { model: Model }> {
    const { source, language } = this.setup;
    const index = this.#count++;
    const out = this.#newFolder(`code${index}`);
    const code = await source.codeFor({ schema: resolve(schema), key, out, packageName: `schema${index}` });
    const model = root instanceof SbeError ? root : orError(() => modelOf(root));
    if (model instanceof SbeError)
      throw new Refusal('unsupported', `the generator took a schema that can have no glue: ${model.problem}`);
    if (sourceFiles(code, language.extension).length === 0)
      throw new Refusal('crash', `the generator wrote no ${language.extension} file`);
    this.#works = true;
    return { index, code, model, outline: outlineOf(root as Element, model) };
  }

  /** A generator that fails on everything would otherwise seem to reject each schema. */
  async #checkSource(): Promise<void> {
    if (!this.#works) await tryGenerator(this.setup.source, this.setup.language, this.#newFolder('trial'));
    this.#works = true;
  }

  async #build(units: ReadonlyMap<string, Unit & { model: Model }>): Promise<void> {
    const { language, libraries } = this.setup;
    const folder = this.#newFolder(`build${this.#count}`);
    const shared = this.#newFolder('shared');
    const { command, failures } = await language.build([...units.values()], { folder, shared, libraries });
    for (const [key, { index, model }] of units) {
      const failure = failures.get(index);
      this.#byKey.set(key, failure ? this.#refusalFor(failure) : new Codec(model, index, command));
    }
  }

  #refusalFor({ side, text }: BuildFailure): Refusal {
    // Without the temporary folder and our package names, the same fault reads the same in every run.
    const said = text
      .replaceAll(this.folder, '')
      .replace(/\bschema\d+\./g, '')
      .trim();
    if (side === 'generated') return new Refusal('crash', `the generated code does not compile: ${said}`);
    const { schema } = this.setup.source;
    if (schema !== undefined)
      throw new InputError(`the code does not fit this schema. Was it generated from another? ${said}`, {
        file: schema,
      });
    return new Refusal('unsupported', `the kit's glue does not fit the generated code: ${said}`);
  }

  #newFolder(name: string): string {
    const folder = join(this.folder, name);
    mkdirSync(folder, { recursive: true });
    return folder;
  }
}
