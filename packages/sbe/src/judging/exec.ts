import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Exec, readBytes } from '@conformkit/core';
import type { RespondInput } from '#schemas/respond-input';

/** The official workflow: a responder reads a plan and the injected bytes, and writes its response to a file. */
export const exec: Exec = {
  summary: 'the respond cases of test plans',
  placeholders: ['out'],
  async answer(op, input, { folder, run, fail }) {
    const { plan, schema, injected } = input as unknown as RespondInput;
    if (op !== 'respond' || plan === undefined) return undefined;
    const paths = { plan, schema, in: join(folder, 'injected.sbe'), out: join(folder, 'response.sbe') };
    writeFileSync(paths.in, Buffer.from(injected.join(''), 'hex'));
    await run(paths);
    const isWritten = statSync(paths.out, { throwIfNoEntry: false })?.isFile();
    return isWritten ? readBytes(paths.out).toString('hex') : fail('wrote no file at {out}');
  },
};
