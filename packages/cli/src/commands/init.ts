import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, resolve, sep, win32 } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Kit } from '@conformkit/core';
import { shellCommand } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { inline } from '../terminal/text.js';
import type { Context } from './context.js';
import { writeNewFiles } from './new-files.js';
import { addExamples, oneOf } from './options.js';

/** What a starter's command depends on. */
interface Site {
  /** The paths of files in the starter's folder, as one quoted word. */
  path(...names: string[]): string;
  python: string;
}

/** How each starter is run. Those that compile first start slowly. */
const STARTERS = {
  javascript: { run: ({ path }) => `node ${path('driver.mjs')}` },
  python: { run: ({ path, python }) => `${python} ${path('driver.py')}` },
  go: { run: ({ path }) => `go run -C ${path('.')} .`, compiles: true },
  rust: { run: ({ path }) => `cargo run --quiet --manifest-path ${path('Cargo.toml')}`, compiles: true },
  java: {
    run: ({ path }) =>
      `mvn -q -f ${path('pom.xml')} compile >&2 && java -cp ${path('target/classes', 'target/dependency/*')} Driver`,
    compiles: true,
  },
} satisfies Record<string, { run(site: Site): string; compiles?: boolean }>;

type Language = keyof typeof STARTERS;

/** The command that runs a starter in a folder. */
export function driverCommand(language: Language, folder: string, platform = process.platform): string {
  const paths = platform === 'win32' ? win32 : posix;
  return STARTERS[language].run({
    path: (...names) =>
      shellCommand([names.map((name) => paths.join(folder, name)).join(paths.delimiter)], platform),
    python: platform === 'win32' ? 'python' : 'python3',
  });
}

/** Fills in a template. The lines between `@each` and `@end` are repeated for each operation. */
function filled(template: string, kit: Kit): string {
  const forEach = (_: string, body: string): string =>
    Object.entries(kit.operations)
      .map(([op, { summary }]) =>
        body.replaceAll('@op', () => op).replaceAll('@summary', () => summary.replace('→', '->')),
      )
      .join('');
  return template.replace(/^@each\n(.*?)^@end\n/gms, forEach).replaceAll('@kit', kit.name);
}

function filesOf(language: Language, kit: Kit): Map<string, string> {
  const folder = fileURLToPath(new URL(`../starters/${language}/`, import.meta.url));
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.template'),
  );
  return new Map(
    names
      .sort()
      .map((name) => [
        name.replace(/\.template$/, '').replaceAll(sep, '/'),
        filled(readFileSync(join(folder, name), 'utf8'), kit),
      ]),
  );
}

export function addInit(parent: Command, { kit, invocation }: Context): void {
  const languages = Object.keys(STARTERS) as Language[];
  const command = parent
    .command('init')
    .description('Write a starter driver')
    .requiredOption('--lang <name>', languages.join(', '), oneOf(languages))
    .option('--out <dir>', 'the folder to write it to', `${kit.name}-driver`);
  addExamples(command, invocation, {
    'init --lang python':
      'Write a Python driver, whose operations answer "unsupported" until you fill them in',
  });
  command.action(({ lang, out }: { lang: Language; out: string }) => {
    const files = filesOf(lang, kit);
    writeNewFiles(out, files, { advice: 'give another folder with --out' });
    const starter = STARTERS[lang];
    const folder = relative('.', out).startsWith('-') ? resolve(out) : out;
    const run = shellCommand([
      ...invocation,
      'run',
      '--driver',
      driverCommand(lang, folder),
      ...('compiles' in starter ? ['--start-timeout', '300000'] : []),
    ]);
    const wrote = [...files.keys()].map((name) => inline(`Wrote ${join(out, name)}`));
    process.stdout.write(`${wrote.join('\n')}\nFill in its operations, then run:\n\n  ${run}\n`);
  });
}
