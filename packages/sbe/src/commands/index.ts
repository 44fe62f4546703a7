import {
  type CommandCall,
  type CommandOutcome,
  FileSet,
  InputError,
  JsonDocument,
  type KitCommand,
  readBytes,
  stringifyJson,
} from '@conformkit/core';
import { toJson } from '../domain/json-values.js';
import { respond } from '../domain/respond.js';
import { addSchema } from '../domain/schema-files.js';
import { type Plan, readPlan } from '../formats/plan.js';
import { ByteComparison } from '../judging/bytes.js';
import { explainMismatches } from '../judging/dump.js';
import { SbeError } from '../reference/error.js';
import { schemaOf } from '../reference/schema.js';

function planOf({ args: [file = ''], notice }: CommandCall): Plan {
  return readPlan(JsonDocument.read(file), notice);
}

function bytesOut({ options }: CommandCall, output: Uint8Array): CommandOutcome {
  if (options.out === undefined && process.stdout.isTTY)
    throw new InputError('the output is binary; give --out FILE');
  return { output };
}

async function respondTo(call: CommandCall): Promise<CommandOutcome> {
  const { injector, responder, replies, injected } = planOf(call);
  const file = call.args[1] ?? '';
  const bytes = readBytes(file);
  try {
    // Only the schema that wrote them knows where messages of a later version end.
    let end = 0;
    const frames = schemaOf(injector.model)
      .decodeAll(bytes)
      .map(({ length }) => {
        end += length;
        return bytes.subarray(end - length, end);
      });
    if (frames.length !== injected.length)
      throw new SbeError(`it holds ${frames.length} messages, and the plan injects ${injected.length}`);
    return bytesOut(call, respond(responder.model, frames, replies));
  } catch (error) {
    throw error instanceof SbeError ? new InputError(error.message, { file }) : error;
  }
}

async function validate(call: CommandCall): Promise<CommandOutcome> {
  const { responder, response, isOfficial, replies } = planOf(call);
  const file = call.args[1] ?? '';
  const actual = readBytes(file);
  const comparison = new ByteComparison(responder.model, Buffer.from(response), actual, isOfficial);
  if (comparison.mismatches.length === 0) {
    return {
      output: `${file} is valid: ${replies.length} ${replies.length === 1 ? 'message' : 'messages'}, ${actual.length} bytes\n`,
    };
  }
  const { onlyPadding } = comparison;
  const verdict = onlyPadding
    ? 'is valid, but its padding should be zero'
    : 'is not the response that the plan asks for';
  const output = `${file} ${verdict}:\n${explainMismatches(responder.model, actual, comparison)}\n`;
  return { output, faulty: !onlyPadding || call.options.strict === true };
}

async function decode({ args: [schemaFile = '', file = ''], notice }: CommandCall): Promise<CommandOutcome> {
  const schema = schemaOf(addSchema(new FileSet(), schemaFile, notice));
  const bytes = readBytes(file);
  const messages: object[] = [];
  let offset = 0;
  try {
    while (offset < bytes.length) {
      const { length, fields, ...header } = schema.decode(bytes, offset);
      messages.push({ ...header, fields: toJson(fields) });
      offset += length;
    }
  } catch (error) {
    if (!(error instanceof SbeError)) throw error;
    notice(`error: ${file}: message ${messages.length + 1}: ${error.message}`);
  }
  return { output: `${stringifyJson(messages, 2)}\n`, faulty: offset < bytes.length };
}

export const commands: KitCommand[] = [
  {
    usage: 'inject <plan>',
    summary: 'Write the messages that a test plan injects',
    examples: { 'inject test1.json --out injected.sbe': 'The input for a responder' },
    run: async (call) => bytesOut(call, Buffer.concat(planOf(call).injected.map(({ bytes }) => bytes))),
  },
  {
    usage: 'respond <plan> <injected>',
    summary: 'Answer injected messages as the plan asks',
    examples: { 'respond test1.json injected.sbe --out response.sbe': 'The reference responder' },
    run: respondTo,
  },
  {
    usage: 'validate <plan> <response>',
    summary: "Check every byte of a responder's output",
    options: { '--strict': 'also fail on padding that is not zero' },
    examples: { 'validate test1.json response.sbe': 'Exits 1, naming each field that differs' },
    run: validate,
  },
  {
    usage: 'decode <schema> <file>',
    summary: 'Print the messages in a file as JSON',
    examples: { 'decode schema.xml response.sbe': 'Messages lie back to back, with no framing' },
    run: decode,
  },
];
