#!/usr/bin/env node
// CommonJS, because Node loads ES modules faster with require. Versions 21 to 22.11 can only import them.
const load = process.features.require_module ? require : (/** @type {string} */ id) => import(id);

Promise.all([load('@conformkit/cli'), load('../dist/kit.js')]).then(([cli, { kit }]) =>
  cli.runKitCommand(kit),
);
