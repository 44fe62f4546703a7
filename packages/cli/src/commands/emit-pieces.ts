import { writePiecesAtomically } from '@conformkit/core/internal';
import { multiline } from '../terminal/text.js';

async function* escaped(pieces: Iterable<string>): AsyncIterable<string> {
  for (const piece of pieces) {
    yield multiline(piece);
    // Yield to the event loop, so that Ctrl-C works.
    await new Promise(setImmediate);
  }
}

/** Writes text of any length. Each piece is written before the next is made, so a slow reader costs no memory. */
export async function emitPieces(
  pieces: Iterable<string>,
  out: string | undefined,
  endsWithReader: boolean,
): Promise<void> {
  if (out !== undefined) return writePiecesAtomically(out, escaped(pieces));
  let hasReader = true;
  for await (const piece of escaped(pieces)) {
    if (hasReader)
      hasReader = await new Promise((done) => process.stdout.write(piece, (error) => done(!error)));
    if (!hasReader && endsWithReader) return;
  }
}
