#!/usr/bin/env node
// CommonJS, because Node loads ES modules faster with require. Versions 21 to 22.11 can only import them.
if (process.features.require_module) require('../dist/main.js');
else import('../dist/main.js');
