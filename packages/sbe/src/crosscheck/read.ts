import { resolve } from 'node:path';
import { FileSet, filesUnder, InputError, isFolder, type Sample } from '@conformkit/core';
import { toHex, toJson } from '../domain/json-values.js';
import { addSchema, asInput } from '../domain/schema-files.js';
import { originOf, placeOf } from '../formats/frame.js';
import { type ReadOptions, readingOf } from '../formats/framing/reading.js';
import { framesIn } from '../formats/message-file.js';
import { readXmlFile } from '../reference/schema/read-file.js';
import { encoded } from './messages.js';

const MAX_UNDECODED_BYTES = 2 ** 16;

const isXml = (file: string): boolean => /\.xml$/i.test(file);

function schemaAmong(files: readonly string[], named: readonly string[]): string {
  let found = named.length > 0 ? named : files.filter(isXml);
  // The others may be files that it includes.
  if (found.length > 1)
    found = found.filter((file) => /<(\S+:)?messageSchema\b/.test(asInput(() => readXmlFile(file))));
  const [schema] = found;
  if (schema === undefined) throw new InputError('the messages need a schema; give --schema FILE');
  if (found.length > 1)
    throw new InputError(`expected one schema, found ${found.join(', ')}; choose one with --schema FILE`);
  return schema;
}

/** Each message as an input of `decode`, and its values, where the reference can tell them, as one of `encode`. */
export function* samplesIn(
  paths: readonly string[],
  options: ReadOptions & { schemas: readonly string[] },
  notice: (message: string) => void,
  onBroken: (error: InputError) => void,
): Iterable<Sample> {
  const all = paths.flatMap((path) => (isFolder(path) ? [...filesUnder(path)] : path));
  const schemaFile = schemaAmong(all, options.schemas);
  const fileSet = new FileSet();
  const model = addSchema(fileSet, schemaFile, notice);
  const reading = readingOf(model, options, notice);
  const [schema, files] = [fileSet.nameOf(schemaFile), fileSet.files()];
  const messageFiles = all.filter((file) => !isXml(file) && resolve(file) !== resolve(schemaFile));
  if (messageFiles.length === 0)
    throw new InputError('there is no file of messages; to generate messages, give only --schema FILE');
  for (const file of messageFiles) {
    let isBroken = false;
    for (const frame of framesIn(file, reading)) {
      const origin = originOf(frame.spot);
      if (frame.kind === 'broken') {
        if (isBroken) notice(`error: ${origin}: ${frame.problem}`);
        else onBroken(new InputError(`${origin}: ${frame.problem}`));
        isBroken = true;
        continue;
      }
      if (frame.kind === 'invalid') {
        const bytes = frame.isWhole ? frame.bytes : frame.bytes.subarray(0, MAX_UNDECODED_BYTES);
        const outcome = frame.isWhole
          ? 'Both sides get the message as it is.'
          : `Both sides get ${bytes.length} bytes from offset ${frame.spot.offset} as one input, and any messages after the first are not compared.`;
        notice(`${placeOf(frame.spot)}: ${frame.error.message}. ${outcome}`);
        yield { op: 'decode', input: { schema, hex: toHex(bytes) }, files, origin };
        continue;
      }
      yield { op: 'decode', input: { schema, hex: toHex(frame.bytes) }, files, origin };
      const values = { message: frame.decoded.message, fields: toJson(frame.decoded.fields) };
      if (encoded(model, values) !== undefined)
        yield { op: 'encode', input: { schema, ...values }, files, origin };
    }
  }
}
