#!/usr/bin/env node
// CommonJS, because Node loads ES modules faster with require. Versions 21 to 22.11 can only import them.
const { pathToFileURL } = require('node:url');

const KITS = ['purl', 'cache-digest', 'sbe', 'ledger', 'exercism'];

const load = async (/** @type {string} */ id) => (process.features.require_module ? require(id) : import(id));
const loaders = KITS.map((name) => [name, async () => (await load(`@conformkit/${name}/kit`)).kit]);

load('@conformkit/cli').then((cli) =>
  cli.runKitsCommand('conformkit', new URL('../', pathToFileURL(__filename)), Object.fromEntries(loaders)),
);
