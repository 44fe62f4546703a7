import {
  type CommandCall,
  type CommandOutcome,
  InputError,
  JsonDocument,
  type KitCommand,
  readBytes,
} from '@conformkit/core';
import { respond } from '../domain/respond.js';
import { FRAMING_OPTION, PORT_OPTION } from '../formats/framing/options.js';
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
    // Split with the injector's schema: the responder's may be too old to tell where a message ends.
    let end = 0;
    const frames = schemaOf(injector.model)
      .decodeAll(bytes)
      .map(({ length }) => {
        end += length;
        return bytes.subarray(end - length, end);
      });
    if (frames.length !== injected.length)
      throw new SbeError(`the file holds ${frames.length} messages, but the plan injects ${injected.length}`);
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
  let verdict = 'is not the response that the plan asks for';
  if (onlyPadding) verdict = 'is valid, but its padding should be zero';
  const output = `${file} ${verdict}:\n${explainMismatches(responder.model, actual, comparison)}\n`;
  return { output, faulty: !onlyPadding || call.options.strict === true };
}

const GENERATOR_OPTIONS = {
  '--language <name>': 'the language of the generated code',
  '--generator <command>': 'generate code for each schema with this command, which has {schema} and {out}',
  '--sbe-tool <classpath>': 'generate code for each schema with sbe-tool, from these jars or folders',
  '--classpath <path>': 'jars or folders that generated Java needs, such as Agrona',
};

export const commands: KitCommand[] = [
  {
    usage: 'model <schema>',
    summary: "Print a schema's resolved layout as JSON",
    examples: {
      'model schema.xml --out model.json': 'Give offsets, sizes and null values to your own generator',
    },
    run: async (call) => (await import('./model.js')).model(call),
  },
  {
    usage: 'compat <old> <new>',
    summary: 'Check that a new version of a schema is a compatible extension of the old one',
    options: { '--json': 'print the result as JSON' },
    examples: {
      'compat v1.xml v2.xml': 'List each break with a message that is misread, and exit 1 if there is one',
    },
    run: async (call) => (await import('./compat/index.js')).compat(call),
  },
  {
    usage: 'inject <plan>',
    summary: 'Write the messages that a test plan injects',
    examples: { 'inject test1.json --out injected.sbe': 'Make the input file for the program under test' },
    run: async (call) => bytesOut(call, Buffer.concat(planOf(call).injected.map(({ bytes }) => bytes))),
  },
  {
    usage: 'respond <plan> <injected>',
    summary: 'Write the response that a test plan expects for the injected messages',
    examples: {
      'respond test1.json injected.sbe --out response.sbe': 'Respond with the reference implementation',
    },
    run: respondTo,
  },
  {
    usage: 'validate <plan> <response>',
    summary: 'Check a response file against a test plan, byte by byte',
    options: { '--strict': 'also fail on padding that is not zero' },
    examples: { 'validate test1.json response.sbe': 'List each wrong field, and exit 1 if there is one' },
    run: validate,
  },
  {
    usage: 'decode <schema> <file>',
    summary: 'Print the messages in a file or a capture as JSON',
    options: {
      [FRAMING_OPTION.flags]: FRAMING_OPTION.summary,
      [PORT_OPTION.flags]: PORT_OPTION.summary,
      '--ndjson': 'print one line of JSON for each message, instead of an array',
      '--origin': "add each message's packet, flow and offset",
      '--keep-going': 'go on after an error, where the next message can be found',
    },
    examples: {
      'decode schema.xml response.sbe': 'The file holds one message after another, with no framing',
      'decode schema.xml feed.pcap --framing mdp3 --ndjson': 'Read a capture of CME market data',
    },
    run: async (call) => (await import('./decode.js')).decode(call),
  },
  {
    usage: 'driver [schema] [code]',
    summary: 'Make a driver for generated code, and print the command that tests it',
    options: GENERATOR_OPTIONS,
    examples: {
      'driver schema.xml generated/': 'For the code that sbe-tool generated from your schema',
      "driver --language java --generator 'my-generator {schema} {out}'": 'For a generator, on any schema',
    },
    run: async (call) => (await import('./generated-code.js')).driver(call),
  },
  {
    usage: 'serve',
    summary: 'Be the driver for generated code, in the commands that `driver` prints',
    options: {
      '--schema <file>': 'the schema that --code was generated from',
      '--code <folder>': 'the generated code',
      ...GENERATOR_OPTIONS,
    },
    examples: {
      'serve --language java --sbe-tool sbe-all.jar': "Give this as --driver to test sbe-tool's Java",
    },
    run: async (call) => (await import('./generated-code.js')).serveCodecs(call),
  },
];
