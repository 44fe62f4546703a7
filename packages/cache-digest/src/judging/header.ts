import { type Case, type Difference, didYouMean, isJsonObject, type Json } from '@conformkit/core';
import type { Entities } from '#schemas/entities';
import { type Attempt, attempt } from '../domain/attempt.js';
import { isHex, toHex } from '../domain/hex.js';
import { quote } from '../reference/error.js';
import { FLAGS } from '../reference/flags.js';
import { parseHeader } from '../reference/header.js';
import { differs, withTypoHint } from './difference.js';

interface Entity {
  digest: string;
  flags: readonly string[];
}

/** An output's digest and flags, if it has them. */
export function entityIn(output: Json): Entity | undefined {
  if (!isJsonObject(output) || !isHex(output.digest)) return undefined;
  const flags = output.flags ?? [];
  if (!Array.isArray(flags) || !flags.every((flag) => typeof flag === 'string')) return undefined;
  return { digest: output.digest, flags: flags.map((flag) => flag.toLowerCase()) };
}

export const isDefined = (flag: string): boolean => FLAGS.some((name) => name === flag);

/** Flags that the draft does not define may be kept or dropped, so they are checked separately. */
export const withDefinedFlags = ({ digest, flags }: Entity): Entity => ({
  digest,
  flags: flags.filter(isDefined),
});

/** The first flag that appears more often in `flags` than in `sent`. */
export function surplusFlag(flags: readonly string[], sent: readonly string[]): string | undefined {
  const left = [...sent];
  return flags.find((flag) => {
    const at = left.indexOf(flag);
    if (at !== -1) left.splice(at, 1);
    return at === -1;
  });
}

export function inventedFlag(flag: string): Difference {
  const kind = 'a flag that the input does not have';
  if (isDefined(flag))
    return { kind, message: `the flag ${quote(flag)} appears more often than in the input` };
  return { kind, message: `${kind}: ${quote(flag)}.${didYouMean(flag, FLAGS)}` };
}

export function compareEntity(want: Entity, got: Entity, where?: string): Difference | undefined {
  const [wantedHex, foundHex] = [want, got].map(({ digest }) => digest.toUpperCase());
  if (wantedHex !== foundHex) return differs('Digest-Value', wantedHex, foundHex, where);
  const [wanted, found] = [want, got].map(({ flags }) => [...new Set(flags)].sort().join(', '));
  return wanted === found ? undefined : differs('flags', wanted, found, where);
}

function compareEntities(want: readonly Entity[], got: readonly Entity[]): Difference | undefined {
  if (want.length !== got.length) return differs('number of digests', want.length, got.length);
  return want
    .map((entity, at) => compareEntity(entity, got[at] as Entity, `in member ${at + 1}`))
    .find(Boolean);
}

/** Finds a digest or flag that the header lacks. Each entity must match its own list element, in order. */
function inventedIn(entities: readonly Entity[], header: string): Difference | undefined {
  const elements = header
    .split(',')
    .map((element) => element.split(';').map((part) => part.trim().toLowerCase()));
  let next = 0;
  for (const { digest, flags } of entities) {
    const candidates = elements
      .map(([text, ...sent], at) => ({ at, isEmpty: text === '', surplus: surplusFlag(flags, sent) }))
      .filter(({ at, isEmpty }) => at >= next && isEmpty === (digest === ''));
    const source = candidates.find(({ surplus }) => surplus === undefined);
    if (!source) {
      const flag = candidates[0]?.surplus;
      return flag === undefined ? { kind: 'a digest that the header does not have' } : inventedFlag(flag);
    }
    next = source.at + 1;
  }
  return undefined;
}

/** The grammar lets a parser read an empty list element as an empty digest without flags, or skip it. */
function compareIgnoringBlanks(want: readonly Entity[], got: readonly Entity[]): Difference | undefined {
  if (got.length === want.length) return compareEntities(want, got);
  const hasContent = ({ digest, flags }: Entity): boolean => digest !== '' || flags.length > 0;
  return compareEntities(want.filter(hasContent), got.filter(hasContent));
}

function compareParsed(output: Json, { input, expected }: Case): Difference | undefined {
  const entities = Array.isArray(output) ? output.map(entityIn) : [undefined];
  if (!entities.every((entity) => entity !== undefined)) {
    return { kind: 'the output is not an array of {digest, flags}, with each digest in hex' };
  }
  const difference = compareIgnoringBlanks(expected as unknown as Entities, entities.map(withDefinedFlags));
  return difference ?? inventedIn(entities, String(input));
}

export function compareParsedHeader(output: Json, testCase: Case): Difference | undefined {
  return withTypoHint(compareParsed(output, testCase), [output].flat(), ['digest', 'flags']);
}

function entitiesOf(header: string): Attempt<Entity[]> {
  return attempt(() => parseHeader(header).map(({ digest, flags }) => ({ digest: toHex(digest), flags })));
}

/** Any spelling that means the same is right: white space, `=` padding, and the order and case of flags. */
export function compareFormattedHeader(output: Json, { expected }: Case): Difference | undefined {
  if (typeof output !== 'string') return { kind: 'the output is not a string' };
  if (output === expected) return undefined;
  if (/^cache-digest:/i.test(output))
    return { kind: "the output must be the header's value, without its name" };
  const [want, got] = [entitiesOf(String(expected)), entitiesOf(output)];
  if (!want.ok) {
    return {
      kind: 'the expected header is malformed',
      message: `the test case itself is wrong: ${want.problem}`,
    };
  }
  const kind = 'malformed header';
  if (!got.ok) return { kind, message: `${kind}: ${got.problem}` };
  if (output.split(',').length > got.value.length) {
    return { kind, message: `${kind}: a sender must not write an empty list element (RFC 7230 7)` };
  }
  return compareEntities(want.value, got.value);
}
