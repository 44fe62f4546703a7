import { turbo } from './turbo.js';

process.exitCode = turbo(process.argv.slice(2));
