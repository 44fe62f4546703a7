import { type CommandCall, type CommandOutcome, FileSet, InputError, stringifyJson } from '@conformkit/core';
import { toJson } from '../domain/json-values.js';
import { addSchema } from '../domain/schema-files.js';
import { type Frame, originOf, placeOf } from '../formats/frame.js';
import { readingOf } from '../formats/framing/reading.js';
import { framesIn, isFile } from '../formats/message-file.js';

const BATCH_LENGTH = 2 ** 14;

function recordOf({ decoded, spot }: Frame & { kind: 'message' }, withOrigin: boolean): object {
  const { message, templateId, version } = decoded;
  const origin = withOrigin ? { packet: spot.packet, flow: spot.flow, offset: spot.offset } : undefined;
  return { message, templateId, version, origin, fields: toJson(decoded.fields) };
}

function* asLines(records: Iterable<object>): Iterable<string> {
  for (const record of records) yield `${stringifyJson(record)}\n`;
}

function* asArray(records: Iterable<object>): Iterable<string> {
  let before = '[';
  for (const record of records) {
    yield before + stringifyJson([record], 2).slice(1, -2);
    before = ',';
  }
  yield before === '[' ? '[]\n' : '\n]\n';
}

function* batched(texts: Iterable<string>): Iterable<string> {
  let batch = '';
  for (const text of texts) {
    batch += text;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = '';
  }
  yield batch;
}

export function decode({
  args: [schemaFile = '', name = ''],
  options,
  all,
  notice,
}: CommandCall): CommandOutcome {
  const model = addSchema(new FileSet(), schemaFile, notice);
  const reading = readingOf(model, { framing: all('framing'), port: all('port') }, notice);
  const file = name === '-' ? '/dev/stdin' : name;
  const outcome: CommandOutcome = {
    output: '',
    endsWithReader: options.ndjson !== undefined || options.framing !== undefined,
  };

  function* records(): Iterable<object> {
    let count = 0;
    try {
      for (const frame of framesIn(file, reading)) {
        if (frame.kind !== 'broken') count++;
        if (frame.kind === 'message') {
          yield recordOf(frame, options.origin === true);
          continue;
        }
        outcome.faulty = true;
        if (frame.kind === 'broken') notice(`error: ${originOf(frame.spot)}: ${frame.problem}`);
        else notice(`error: ${placeOf(frame.spot)}: message ${count}: ${frame.error.message}`);
        if (!options.keepGoing) return;
      }
      if (count === 0 && !outcome.faulty) notice(`warning: ${file}: no messages were found`);
    } catch (error) {
      if (!(error instanceof InputError) || count === 0) throw error;
      notice(`error: ${error.message}`);
      outcome.incomplete = true;
    }
  }

  const texts = options.ndjson ? asLines(records()) : asArray(records());
  // The next bytes of a pipe may be long in coming, so its messages are not held back.
  outcome.output = isFile(file) ? batched(texts) : texts;
  return outcome;
}
