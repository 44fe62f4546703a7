import { join } from 'node:path';
import { conformkit, folder, needsPeer, needsProgram, PEERS } from '../../../tools/testing/harness.ts';

const COMPILERS = { go: 'go', rust: 'rustc' };

/** Gives the replies of the driver for sbe-tool's code: to `prepare` with these schemas, and then to each request. */
export async function askGenerated(context, language, schemas, requests) {
  needsPeer(context, '.installed/sbe-tool/sbe-tool-1.38.1.jar');
  needsProgram(context, COMPILERS[language]);
  const all = [['prepare', { schemas: Object.keys(schemas) }], ...requests];
  const { stdout } = await conformkit('sbe')(
    ['serve', '--language', language, '--sbe-tool', join(PEERS, '.installed/sbe-tool')],
    {
      cwd: folder(schemas),
      input: all.map(([op, input], id) => `${JSON.stringify({ id, op, input })}\n`).join(''),
    },
  );
  const replies = stdout.trim().split('\n');
  return replies.map((line) => JSON.parse(line));
}
