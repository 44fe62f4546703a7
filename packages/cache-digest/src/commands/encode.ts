import { type CommandCall, type CommandOutcome, InputError } from '@conformkit/core';
import { attempt } from '../domain/attempt.js';
import { toHex } from '../domain/hex.js';
import { whyUndecided } from '../domain/undecided.js';
import { encode, encodeFrame, type Flag, formatHeader } from '../index.js';
import { quote } from '../reference/error.js';
import { FLAGS } from '../reference/flags.js';
import { formOption } from './form.js';
import { entryOf, readEntries } from './uri-list.js';

export function pbitsOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 31) return Number(text);
  throw new InputError(`--pbits: expected a whole number from 0 to 31, found ${quote(text)}`);
}

export function flagsOf(text: string, hasEtags: boolean): Flag[] {
  const names = text.toLowerCase().match(/[^\s,]+/g) ?? ([] as string[]);
  const unknown = names.find((name) => !FLAGS.some((flag) => flag === name));
  if (unknown) throw new InputError(`--flags: expected any of ${FLAGS.join(', ')}, found ${quote(unknown)}`);
  return FLAGS.filter((flag) => names.includes(flag) || (flag === 'validators' && hasEtags));
}

export function originOf(uris: readonly string[]): string {
  const origins = [...new Set(uris.map((uri) => (URL.canParse(uri) ? new URL(uri).origin : 'null')))];
  const [origin = 'null'] = origins;
  if (origins.length === 1 && origin !== 'null') return origin;
  const found = origins.slice(0, 3).map((name) => (name === 'null' ? 'a URI without an origin' : name));
  throw new InputError(
    `a frame needs URIs that all have the same origin; found ${found.join(', ') || 'no URI'}`,
  );
}

export function encodeCommand({ args, options, notice }: CommandCall): CommandOutcome {
  const form = formOption(options) ?? 'hex';
  const pbits = pbitsOf(String(options.pbits ?? 7));
  if (form === 'hex' && options.flags !== undefined)
    throw new InputError('--flags needs --as header or --as frame');
  if (args.length === 0 && options.file === undefined)
    throw new InputError('give URIs as arguments, or a file of them with --file');
  const entries = args
    .map((text) => entryOf(text))
    .concat(options.file === undefined ? [] : readEntries(String(options.file)));
  const uris = entries.map(({ uri }) => uri);
  const etags = entries.map(({ etag }) => etag);
  const flags = flagsOf(String(options.flags ?? ''), etags.some(Boolean));

  const digest = encode({ pbits, uris, etags });
  const output = attempt(() => {
    if (form === 'header') return `Cache-Digest: ${formatHeader([{ digest, flags }])}`;
    return toHex(form === 'frame' ? encodeFrame({ origin: originOf(uris), digest, flags }) : digest);
  });
  if (!output.ok) throw new InputError(output.problem);
  const doubt = whyUndecided({ uris });
  if (doubt) notice(`another encoder may give different bytes: ${doubt}`);
  return { output: `${output.value}\n` };
}
