// A package's prepack script: writes its manual into the current folder.
import { basename } from 'node:path';
import { writeManual } from './manual.js';

writeManual(basename(process.cwd()), process.cwd());
