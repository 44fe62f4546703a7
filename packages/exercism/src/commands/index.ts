import type { KitCommand } from '@conformkit/core';

export const commands: KitCommand[] = [
  {
    usage: 'codegen',
    summary: 'Write a test file and a solution stub for each exercise',
    options: {
      '--lang <name>': 'typescript, python, go or rust',
      '--template <dir>': 'a template set for any other language',
      '--out <dir>': 'where to write; each exercise gets a folder in it',
      '--settings <file>': "the track's own conventions (default: codegen.json in --out)",
      '--suite <src>': 'where the data comes from (default: official); may be repeated',
      '--exercise <slug>': 'only this exercise; may be repeated',
      '--profiles <dir>': 'your own profiles, one <exercise>.json for each; may be repeated',
      '--check': 'write nothing, and exit 1 if a file is out of date',
      '--force': 'also overwrite test files that codegen did not write, or that were edited',
    },
    examples: {
      'codegen --lang python --out exercises/practice':
        'Generate a whole track, keeping your solutions and your own tests',
      'codegen --lang python --out exercises/practice --check':
        'In CI, check that the generated files are up to date',
    },
    run: async (call) =>
      (await import('./profiled.js')).profiled(call, (await import('./codegen.js')).codegen),
  },
];
