#!/usr/bin/env node
// Builds the package in the current folder: build-package ENTRY... [--alone ENTRY]...
// Node takes about a millisecond to load a module, so sources are bundled; dependencies stay outside.
// An entry marked --alone runs as a process of its own, and shares no chunk with the others.
import { existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const { values, positionals } = parseArgs({
  options: { alone: { type: 'string', multiple: true } },
  allowPositionals: true,
});

// A build starts clean, so that the output of a deleted source file is never published.
for (const folder of ['generated', 'dist']) rmSync(folder, { recursive: true, force: true });
if (existsSync('schemas')) await (await import('./schemas.js')).compileSchemas();

for (const entryPoints of [positionals, ...(values.alone ?? []).map((entry) => [entry])]) {
  await build({
    entryPoints,
    entryNames: '[name]',
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
  });
}
