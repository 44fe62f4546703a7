import type { Json } from '@conformkit/core';
import { RANGE_CHECK } from '../domain/tags.js';
import type { Choices } from './choices/choices.js';
import { flawsOfPart, flawsOfValue } from './flaws.js';
import type { Style } from './message/message-writer.js';
import type { Path } from './message/value-writer.js';
import {
  caseOf,
  drawMessage,
  drawStage,
  drawTemplate,
  type RandomCase,
  type RandomMessage,
} from './random-message.js';
import type { RandomSchema, SchemaVersion } from './schema/random-schema.js';

const STYLE: Style = { countOdds: [0.02, 0], lengthOdds: [0.05, 0], budget: 100_000 };

/** Flaws that fit few places get the highest ranks, so that each kind is about as common. */
const TOP_RANKS: Record<string, number> = {
  'out-of-range': 22,
  'array-too-long': 30,
  'array-too-short': 30,
  'lost-digit': 30,
  'too-many-entries': 34,
};

function replaced(whole: Json, [step, ...rest]: Path, value: Json): Json {
  if (step === undefined) return value;
  const part = replaced(Object(whole)[step], rest, value);
  return Array.isArray(whole) ? whole.with(Number(step), part) : { ...Object(whole), [step]: part };
}

const nameOf = (path: Path): string =>
  path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');

/** Each flaw draws a rank and the highest is used, so it stays the same one while the rest of the message shrinks. */
function badValue(version: SchemaVersion, drawn: RandomMessage): RandomCase | undefined {
  const { writer, message, fields } = drawn;
  const sites = [
    ...writer.out.values.map((site) => ({ ...site, flaws: flawsOfValue(site.type, site.choices) })),
    ...writer.parts.map((site) => ({ ...site, flaws: flawsOfPart(site.part, site.value, site.choices) })),
  ];
  const fieldNames = new Set(message.fields.map(({ name }) => name));
  const ranked = sites.flatMap(({ flaws, path, choices }) =>
    flaws
      // A null member may be taken for a null composite.
      .filter(({ value }) => value !== null || fieldNames.has(String(path.at(-1))))
      .map((flaw) => ({ ...flaw, path, rank: choices.upTo(flaw.trait, TOP_RANKS[flaw.trait] ?? 24) })),
  );
  const [flaw] = ranked.sort((a, b) => b.rank - a.rank);
  if (!flaw) return undefined;
  return {
    ...caseOf(version, drawn, [flaw.trait]),
    description: `${message.name}${nameOf(flaw.path)} is ${flaw.what}.`,
    op: 'encode',
    input: { schema: 'schema.xml', message: message.name, fields: replaced(fields, flaw.path, flaw.value) },
    rejects: true,
    specRef: 'SBE 1.0, Field value validation',
    tags: flaw.isRangeCheck ? [RANGE_CHECK] : [],
  };
}

function badBytes(
  version: SchemaVersion,
  drawn: RandomMessage,
  trait: string,
  description: string,
): RandomCase {
  const input = { schema: 'schema.xml', hex: drawn.hex };
  const specRef = 'SBE 1.0, Message structure validation';
  return { ...caseOf(version, drawn, [trait]), description, specRef, op: 'decode', input, rejects: true };
}

/** The cut always removes some data, since a decoder need not notice that only padding is missing. */
function truncated(version: SchemaVersion, drawn: RandomMessage, choices: Choices): RandomCase {
  const { hex, needed } = drawn;
  const more = choices.chance('deep cut', 0.5) ? choices.upTo('cut', needed - 2) : 0;
  const kept = needed - 1 - more;
  const description = `The message ends after ${kept} of its ${hex.length / 2} bytes.`;
  return badBytes(version, { ...drawn, hex: hex.slice(0, 2 * kept) }, 'truncated', description);
}

/** The id differs from a known one in a single bit, which may be one that a narrow variable drops. */
function unknownTemplate(version: SchemaVersion, choices: Choices): RandomCase {
  const { messages, header } = version.model;
  const known = drawTemplate(choices, version);
  const ids = [1, 2, 4, 8, 128, 256, 32768]
    .map((bit) => known.id ^ bit)
    .filter(
      (id) => id < 256 ** header.counts.templateId.type.size && messages.every((other) => other.id !== id),
    );
  const id = choices.oneOf('unknown id', ids);
  const drawn = drawMessage(choices, version, { ...known, id }, STYLE);
  return badBytes(version, drawn, 'unknown-template', `The schema has no message with templateId ${id}.`);
}

/** A case with exactly one thing wrong. */
export function invalidCase(schema: RandomSchema, choices: Choices): RandomCase {
  const version = schema(drawStage(choices));
  if (choices.chance('unknown template', 0.08)) return unknownTemplate(version, choices);
  const drawn = drawMessage(choices, version, drawTemplate(choices, version), STYLE);
  const spoiled = choices.chance('bad value', 0.65) ? badValue(version, drawn) : undefined;
  return spoiled ?? truncated(version, drawn, choices);
}
