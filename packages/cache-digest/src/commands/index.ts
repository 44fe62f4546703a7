import type { KitCommand } from '@conformkit/core';

export const commands: readonly KitCommand[] = [
  {
    usage: 'encode [uris...]',
    summary: 'compute the digest of some URIs',
    options: {
      '--pbits <n>': 'log2(P), from 0 to 31 (default: 7)',
      '--file <file>': 'read URIs from a file: one per line, each with an optional ETag after a space',
      '--as <form>': 'hex (default), header or frame',
      '--flags <names>': 'for a header or frame: any of reset, complete and stale, separated by commas',
    },
    examples: {
      'encode --pbits 7 https://example.com/style.css': 'a digest in hex',
      'encode --file uris.txt --as header --flags complete': 'a Cache-Digest header',
    },
    run: async (call) => (await import('./encode.js')).encodeCommand(call),
  },
  {
    usage: 'decode [text...]',
    summary: 'explain a digest, header or frame field by field',
    options: {
      '--file <file>': 'read the text from a file',
      '--as <form>': 'hex, header or frame (default: detected from the text)',
    },
    examples: {
      'decode 09D650E0': 'a digest in hex',
      "decode 'Cache-Digest: AfdA; complete'": 'a header',
    },
    run: async (call) => (await import('./decode.js')).decodeCommand(call),
  },
];
