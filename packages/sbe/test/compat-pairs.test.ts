// Checks the verdicts of `compat` on random pairs of schemas, against what happens to messages sent between them.
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reportOf } from '../src/commands/compat/report.ts';
import { Source } from '../src/commands/compat/source.ts';
import { chosen } from '../src/generators/choices/chosen.ts';
import { MessageWriter } from '../src/generators/message/message-writer.ts';
import { drawSchema } from '../src/generators/schema/random-schema.ts';
import { SbeError } from '../src/reference/error.ts';
import { readXml } from '../src/reference/schema/xml.ts';
import { schemaOf } from '../src/reference/schema.ts';

const PAIRS = Number(process.env.COMPAT_PAIRS ?? 150);
const STYLE = { countOdds: [0, 0], lengthOdds: [0, 0], budget: 100_000 };
const SIGNS = {
  int8: 'uint8',
  uint16: 'int16',
  int32: 'uint32',
  uint32: 'float',
  int64: 'double',
  uint64: 'int64',
};

/** Each changes one place in the XML, for better or worse. */
const EDITS = [
  [/$/g, () => ''],
  [/<field [^>]*\/>/g, () => ''],
  [/<data [^>]*\/>/g, () => ''],
  [/(<field [^>]*\/>)\s*(<field [^>]*\/>)/g, ([, first, second]) => second + first],
  [/(<data [^>]*\/>)\s*(<data [^>]*\/>)/g, ([, first, second]) => second + first],
  [/primitiveType="(\w+)"/g, ([, name]) => `primitiveType="${SIGNS[name] ?? 'int8'}"`],
  [/ sinceVersion="\d+"/g, () => ''],
  [/ presence="optional"/g, () => ''],
  [/ (nullValue|offset)="[^"]*"/g, () => ''],
  [/>(-?\d+)</g, ([, value]) => `>${BigInt(value) ^ 1n}<`],
  [/bigEndian/g, () => 'littleEndian'],
  [/<field /g, () => '<field xmlns:x="urn:x" x:note="y" '],
];

const sourceOf = (files) => new Source(readXml('schema.xml', (path) => files[path] ?? files[basename(path)]));

function drawPair(choices) {
  const schema = drawSchema(choices);
  const [from, to] = choices.oneOf('stages', [
    [0, 1],
    [1, 2],
    [2, 2],
    [2, 2],
  ]);
  const { files } = schema(to);
  const [pattern, replace] = choices.oneOf('edit', EDITS);
  const xml = files['schema.xml'];
  const match = choices.oneOf('place', [...xml.matchAll(pattern)]);
  const edited = match
    ? xml.slice(0, match.index) + replace(match) + xml.slice(match.index + match[0].length)
    : xml;
  try {
    return { older: sourceOf(schema(from).files), newer: sourceOf({ ...files, 'schema.xml': edited }) };
  } catch (error) {
    if (error instanceof SbeError) return undefined;
    throw error;
  }
}

/** An optional string's null is the empty string. */
const isEmpty = (value) => value === null || value === '' || isDeepStrictEqual(value, []);

/** Whether the new version has all the values of the old one, and others only where `mayAdd` allows. */
function agree(older, newer, mayAdd) {
  if (isEmpty(older) && isEmpty(newer)) return true;
  if (typeof older !== 'object' || !older || !newer) return Object.is(older, newer);
  const extra = Object.keys(newer).filter((key) => !(key in older));
  if (Array.isArray(older) && extra.length > 0) return false;
  if (!extra.every((key) => isEmpty(newer[key]) || mayAdd(key))) return false;
  return Object.keys(older).every((key) => agree(older[key], newer[key], mayAdd));
}

const constantsOf = ({ fields, groups }) => [
  ...fields.filter(({ type }) => type.size === 0).map(({ name }) => name),
  ...groups.flatMap(constantsOf),
];

/** After a warning that a new part cannot be skipped, the decoder may say that it does not know the part's type. */
function misreaderOf(pair, warnings) {
  const schemas = [pair.older, pair.newer].map(({ model }) => schemaOf(model));
  const constants = pair.newer.model.messages.flatMap(constantsOf);
  const isWarned = warnings.some(({ kind }) => kind === 'cannot-skip');
  return (bytes, isOld) => {
    try {
      const [older, newer] = schemas.map((schema) => schema.decode(bytes));
      const mayAdd = (name) => !isOld || constants.includes(name);
      return older.message !== newer.message || !agree(older.fields, newer.fields, mayAdd);
    } catch (error) {
      if (error instanceof SbeError) return isOld || !isWarned || !error.problem.startsWith('cannot skip');
      throw error;
    }
  };
}

/** The standard forbids these even where small counts, ASCII text or entries that hold nothing hide the change. */
const RULE_ONLY = ['block-length', 'since-version', 'header', 'dimensions', 'type', 'cannot-skip'];

/** Random messages, whose bytes the generator writes without the codec. */
function messagesOf({ model }) {
  const write = (choices) =>
    new MessageWriter(model, STYLE).message(choices.oneOf('message', model.messages), choices).bytes;
  return fc.sample(chosen(write), { seed: 1, numRuns: 12 });
}

test('no compatible pair misreads a message, and every other pair does or breaks a rule that no bytes show', () => {
  const tally = { compatible: 0, misread: 0, ruleOnly: 0 };
  const pairs = fc.sample(chosen(drawPair), { seed: 1, numRuns: PAIRS }).filter(Boolean);
  for (const [index, pair] of pairs.entries()) {
    const { compatible, breaks, warnings } = reportOf(pair);
    const isMisread = misreaderOf(pair, warnings);
    const examples = breaks.flatMap(({ example }) => example ?? []);
    const misread =
      messagesOf(pair.older).some((bytes) => isMisread(bytes, true)) ||
      messagesOf(pair.newer).some((bytes) => isMisread(bytes, false)) ||
      examples.some(({ hex, writer }) => isMisread(Buffer.from(hex, 'hex'), writer === 'old'));
    const about = `pair ${index}: ${[...breaks, ...warnings].map(({ element, problem }) => `${element}: ${problem}`)}`;
    if (compatible) expect.soft(misread, about).toBe(false);
    else if (misread) expect.soft(examples.length, about).toBeGreaterThan(0);
    else
      expect
        .soft(
          breaks.filter(({ kind, example }) => !example && !RULE_ONLY.includes(kind)),
          about,
        )
        .toEqual([]);
    if (compatible) tally.compatible++;
    else tally[misread ? 'misread' : 'ruleOnly']++;
  }
  if (process.env.COMPAT_PAIRS) console.log(tally);
  expect(tally.ruleOnly).toBeLessThan(PAIRS / 6);
  expect(Math.min(tally.compatible, tally.misread)).toBeGreaterThan(PAIRS / 5);
}, 300_000);
