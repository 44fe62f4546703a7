// Lays out rendered files as the language's usual formatter does. A formatter is loaded only when it has work to do.
import { InputError } from '@conformkit/core';
import type { Rendered } from './render.js';
import { rustfmt } from './rustfmt.js';

export type FormatterName = 'ruff' | 'prettier' | 'gofmt' | 'rustfmt';

interface Formatter {
  extension: RegExp;
  /** The new text of each file, or `undefined` if the formatter is not installed. */
  format(files: readonly Rendered[]): Promise<string[] | undefined>;
}

async function oneByOne(
  files: readonly Rendered[],
  format: (text: string, file: string) => string | Promise<string>,
): Promise<string[]> {
  const texts: string[] = [];
  for (const { file, text } of files) {
    try {
      texts.push(await format(text, file));
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      const line = text.split('\n')[Number.parseInt(cause, 10) - 1];
      const shown = line === undefined ? '' : `\n  ${line.trim()}`;
      throw new InputError(`cannot be formatted; check the templates and settings for it: ${cause}${shown}`, {
        file,
      });
    }
  }
  return texts;
}

const FORMATTERS: Record<FormatterName, Formatter> = {
  ruff: {
    extension: /\.py$/,
    async format(files) {
      const { format } = await import('@wasm-fmt/ruff_fmt');
      return oneByOne(files, (text) => format(text));
    },
  },
  prettier: {
    extension: /\.[cm]?[jt]s$/,
    async format(files) {
      const { format, resolveConfig } = await import('prettier');
      return oneByOne(files, async (text, filepath) =>
        format(text, { ...(await resolveConfig(filepath, { editorconfig: true })), filepath }),
      );
    },
  },
  gofmt: {
    extension: /\.go$/,
    async format(files) {
      const { format } = await import('@wasm-fmt/gofmt');
      return oneByOne(files, (text) => format(text));
    },
  },
  rustfmt: { extension: /\.rs$/, format: async (files) => rustfmt(files) },
};

/** The files in the same order. If the formatter is missing they stay as they are, unless it is `required`. */
export async function formatFiles(
  name: FormatterName | undefined,
  files: readonly Rendered[],
  { required }: { required: boolean },
): Promise<{ files: readonly Rendered[]; notice?: string }> {
  if (name === undefined) return { files };
  const { extension, format } = FORMATTERS[name];
  const code = files.filter(({ file, role }) => role !== 'fixture' && extension.test(file));
  if (code.length === 0) return { files };
  const texts = await format(code);
  if (texts === undefined) {
    if (required)
      throw new InputError(`${name} is not installed, and the files cannot be checked without it`);
    return {
      files,
      notice: `${name} is not installed, so the files are not formatted; install it and run again`,
    };
  }
  const formatted = new Map(code.map((item, index) => [item, texts[index]]));
  return { files: files.map((item) => ({ ...item, text: formatted.get(item) ?? item.text })) };
}
