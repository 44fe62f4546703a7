#!/usr/bin/env node
// Builds the package in the current folder: build-package ENTRY... [OPTION]...
// Node takes about a millisecond to load a module, so sources are bundled into as few files as will do.
//   --shared ENTRY    an entry that nearly every user of the package loads; all of these make one chunk
//   --alone ENTRY     an entry that runs on its own, and shares no chunk with the others
//   --inline PACKAGE  a dependency to bundle too; the others stay outside
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { PREAMBLE, requireBuiltIns, withPreamble } from './built-ins.js';
import { inlinePackages } from './inline.js';
import { sharedChunk } from './shared-chunk.js';

const { values, positionals } = parseArgs({
  options: {
    shared: { type: 'string', multiple: true, default: [] },
    alone: { type: 'string', multiple: true, default: [] },
    inline: { type: 'string', multiple: true, default: [] },
  },
  allowPositionals: true,
});

// A build starts clean, so that the output of a deleted source file is never published.
for (const folder of ['generated', 'dist']) rmSync(folder, { recursive: true, force: true });
if (existsSync('schemas')) await (await import('./schemas.js')).compileSchemas();

/** @type {import('esbuild').BuildOptions} */
const common = {
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
};

const entryPoints = [...values.shared, ...positionals];
const plugins = [requireBuiltIns, inlinePackages(values.inline)];
if (values.shared.length > 0)
  plugins.push(await sharedChunk(values.shared, { ...common, entryPoints, packages: 'external' }));
if (process.env.CONFORMKIT_SOURCE_MAPS) {
  // For coverage. A preamble that was added afterwards would shift the mapped lines.
  await build({ ...common, entryPoints, plugins, sourcemap: 'inline', banner: { js: PREAMBLE } });
} else {
  const { metafile } = await build({ ...common, entryPoints, plugins, metafile: true });
  for (const file of Object.keys(metafile.outputs))
    writeFileSync(file, withPreamble(readFileSync(file, 'utf8')));
}

for (const entry of values.alone) await build({ ...common, entryPoints: [entry], packages: 'external' });
