import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Liquid } from 'liquidjs';

const TEMPLATES = fileURLToPath(new URL('../templates/', import.meta.url));

/** The Liquid templates in one folder of the kit's `templates`. */
export class Templates {
  readonly #folder: string;
  readonly #liquid: Liquid;

  constructor(name: string, filters: Record<string, (...values: never[]) => unknown> = {}) {
    this.#folder = join(TEMPLATES, name);
    this.#liquid = new Liquid({
      root: this.#folder,
      extname: '.liquid',
      strictFilters: true,
      strictVariables: true,
      cache: true,
    });
    for (const [filter, apply] of Object.entries(filters))
      this.#liquid.registerFilter(filter, apply as (...values: unknown[]) => unknown);
  }

  /** The path of a file that is used as it is. */
  path(file: string): string {
    return join(this.#folder, file);
  }

  /** `file` has its extension, as in `glue.go.liquid`. */
  render(file: string, data: object): string {
    return this.#liquid.renderFileSync(file, data);
  }
}
