import { join } from 'node:path';
import type { Answer, Case, Difference, Json, JsonObject, Operation, Session } from '@conformkit/core';
import { validate as decodeInput } from '#schemas/decode-input';
import { validate as decoded } from '#schemas/decoded';
import { validate as encodeInput } from '#schemas/encode-input';
import { validate as hex } from '#schemas/hex';
import { validate as respondInput } from '#schemas/respond-input';
import { ByteComparison } from './compare/bytes.js';
import { compareDecoded } from './compare/decoded.js';
import { explainMismatches } from './compare/dump.js';
import { NULL_MONTH } from './formats/corrections.js';
import { modelIn } from './schema-files.js';

async function ask({ op, input, files = {} }: Case, session: Session): Promise<Answer> {
  const staged = { ...(input as JsonObject) };
  const folder = session.stage(files);
  for (const key of ['schema', 'plan'].filter((name) => name in staged)) {
    const name = String(staged[key]);
    // Sent all the same, a missing file would be rejected, and pass every case that expects a rejection.
    if (!Object.hasOwn(files, name)) session.unsupported(`the case has no file "${name}"`);
    staged[key] = join(folder, name);
  }
  return session.call(op, staged);
}

function compareBytes(output: Json, testCase: Case): Difference | undefined {
  if (typeof output !== 'string' || output.length % 2 !== 0 || /[^0-9a-f]/i.test(output))
    return { kind: 'the output is not hex' };
  const [expected, actual] = [Buffer.from(String(testCase.expected), 'hex'), Buffer.from(output, 'hex')];
  if (expected.equals(actual)) return undefined;
  const model = modelIn(testCase);
  if (!model) return { kind: 'wrong bytes' };
  const comparison = new ByteComparison(model, expected, actual, testCase.tags.includes(NULL_MONTH));
  const first = comparison.mismatches.find(({ role }) => role !== 'padding') ?? comparison.mismatches[0];
  return (
    first && {
      kind: `wrong ${first.role}`,
      message: explainMismatches(model, actual, comparison),
      minor: comparison.onlyPadding,
      compared: { expected: expected.toString('hex'), actual: actual.toString('hex') },
    }
  );
}

export const operations = {
  encode: {
    summary: '{schema, message, fields} → hex',
    input: encodeInput,
    expected: hex,
    ask,
    compare: compareBytes,
  },
  decode: {
    summary: '{schema, hex} → {message, fields}',
    input: decodeInput,
    expected: decoded,
    ask,
    compare: compareDecoded,
  },
  respond: {
    summary: '{schema, injected, replies} → hex',
    input: respondInput,
    expected: hex,
    ask,
    compare: compareBytes,
  },
} satisfies Record<string, Operation>;
