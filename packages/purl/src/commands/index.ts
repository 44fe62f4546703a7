import type { KitCommand } from '@conformkit/core';

export const commands: KitCommand[] = [
  {
    usage: 'check <files...>',
    summary: 'Check the PURLs in SBOMs, lists or folders; - is standard input',
    options: {
      '--strict': 'also fail on a PURL that is valid but not canonical',
      '--verbose': 'show every PURL and place, not only the first few of each rule',
      '--reporter <name>': 'pretty (default) or json',
    },
    examples: {
      'check sbom.cdx.json': 'List invalid and non-canonical PURLs, and exit 1 if one is invalid',
      'check sboms/ --strict --reporter json': 'Require the canonical form, and report as JSON',
    },
    run: async (call) => (await import('./check.js')).check(call),
  },
];
