import { type Crosscheck, filesUnder, InputError, isFolder, type Sample } from '@conformkit/core';
import { flagsOf, originOf, pbitsOf } from '../commands/encode.js';
import { type Form, formOption } from '../commands/form.js';
import { type Entry, readEntries } from '../commands/uri-list.js';
import { decidedPart, encoding, query, referenceOutput } from './parts.js';

/** The kit's options for `crosscheck`. */
export interface ReadOptions {
  pbits?: string[];
  as?: string[];
  flags?: string[];
}

type Notice = (message: string) => void;
type List = [file: string, entries: Entry[]];

function listIn(file: string): List {
  const entries = readEntries(file);
  if (entries.length === 0) throw new InputError('it has no URIs; expected one to a line', { file });
  return [file, entries];
}

/** A folder also holds files that are not lists, so a file that cannot be read gets only a notice. */
function* listsUnder(folder: string, notice: Notice): Iterable<List> {
  for (const file of filesUnder(folder)) {
    try {
      yield listIn(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notice(`${error.message}; it is skipped`);
    }
  }
}

function* listsIn(path: string, notice: Notice): Iterable<List> {
  if (!isFolder(path)) return yield listIn(path);
  let isEmpty = true;
  for (const list of listsUnder(path, notice)) {
    isEmpty = false;
    yield list;
  }
  if (isEmpty) throw new InputError('it has no list of URIs', { file: path });
}

function originIn([file, entries]: List): string {
  try {
    return originOf(entries.map(({ uri }) => uri));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { file }) : error;
  }
}

/** Writing a list in one form, and reading what the reference wrote. */
function samplesOf(list: List, pbits: number, form: Form, flagNames: string): Sample[] {
  const [, entries] = list;
  const encoded = encoding(entries, pbits);
  const digest = referenceOutput(encoded) ?? '';
  if (form === 'hex') {
    const decided = decidedPart(entries);
    const part = decided.length > 0 && decided.length < entries.length ? [encoding(decided, pbits)] : [];
    const queries = decided.slice(0, 1).map((entry) => query(digest, entry));
    return [encoded, ...part, { op: 'decode', input: digest }, ...queries];
  }
  const hasEtags = entries.some(({ etag }) => etag);
  const entity = { digest, flags: flagsOf(flagNames, hasEtags) };
  const written: Sample =
    form === 'header'
      ? { op: 'formatHeader', input: [entity] }
      : { op: 'encodeFrame', input: { origin: originIn(list), ...entity } };
  return [
    written,
    { op: form === 'header' ? 'parseHeader' : 'decodeFrame', input: referenceOutput(written) ?? '' },
  ];
}

/** Checks the options at once. */
export function readerWith({ pbits = ['7'], as = ['hex'], flags = [] }: ReadOptions): Crosscheck['read'] {
  const widths = new Set(pbits.map(pbitsOf));
  const forms = new Set(as.flatMap((name) => formOption({ as: name }) ?? []));
  if (flagsOf(flags.join(), false).length > 0 && !forms.has('header') && !forms.has('frame'))
    throw new InputError('--flags needs --as header or --as frame');
  return function* (paths, notice) {
    for (const path of paths) {
      for (const list of listsIn(path, notice)) {
        const samples = [...widths].flatMap((width) =>
          [...forms].flatMap((form) => samplesOf(list, width, form, flags.join())),
        );
        for (const sample of samples) yield { ...sample, origin: list[0] };
      }
    }
  };
}
