import { toHex } from '../../domain/json-values.js';
import { SbeError } from '../../reference/error.js';
import type { Message, Model, Value } from '../../reference/model.js';
import { type Schema, schemaOf } from '../../reference/schema.js';
import type { Finding, Kind } from './finding.js';
import { type Misreading, misreadings, type Side } from './misreadings.js';
import { type Pair, pairMessages } from './pairing.js';
import { Sampler, type Style } from './sample.js';

type Outcome = { path: string; written?: Value; read?: Value } | { error: string };

/** A message that one version writes and the other misreads or refuses. */
export type Example = { writer: Side; message: string; hex: string } & Outcome;

/** What became of one sample message. */
interface Trial {
  sent: { writer: Side; message: string; hex: string };
  error?: string;
  found: Misreading[];
}

const STYLES: Style[] = [
  { entries: 1, values: 'ordinary' },
  { entries: 2, values: 'ordinary' },
  ...[0, 1, 2, 3].map((nullAt): Style => ({ entries: 1, values: 'ordinary', nullAt })),
  { entries: 1, values: 'extreme' },
];
/** These change how the rest of a message is found, so the damage may show anywhere in it. */
const STRUCTURAL: Kind[] = [
  'schema-id',
  'byte-order',
  'header',
  'template-id',
  'inserted',
  'dimensions',
  'cannot-skip',
];
/** These show in the element itself, or make the reader refuse the message. */
const REFUSED: Kind[] = ['removed', 'moved', 'type', 'since-version', 'block-length', 'version'];

const pathText = (path: Misreading['path']): string =>
  path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
    .join('')
    .slice(1);

/** Whether one of the two lies within the other. */
function concerns({ path }: Misreading, element: readonly string[]): boolean {
  const names = path.filter((step) => typeof step === 'string');
  return names.every((name, index) => index >= element.length || name === element[index]);
}

/** A break of a whole block or schema must not be shown by what another break did to one of its values. */
function canCause(kind: Kind, { older, newer }: Misreading): boolean {
  if (kind === 'version') return older === undefined;
  return kind !== 'block-length' || newer === undefined;
}

function exampleOf({ sent }: Trial, misreading: Misreading): Example {
  const read = misreading[sent.writer === 'older' ? 'newer' : 'older'];
  return { ...sent, path: pathText(misreading.path), written: misreading[sent.writer], read };
}

/** Finds examples by really encoding with one version and decoding with the other. */
export class Examples {
  readonly #schemas: Pair<Schema>;
  readonly #trials = new Map<string, Trial | undefined>();

  constructor(private readonly models: Pair<Model>) {
    this.#schemas = { older: schemaOf(models.older), newer: schemaOf(models.newer) };
  }

  of(finding: Finding): Example | undefined {
    if (finding.severity === 'warning') return undefined;
    for (const pair of finding.message ? [finding.message] : pairMessages(this.models).kept) {
      const example = this.#within(pair, finding);
      if (example) return example;
    }
    return undefined;
  }

  #within(pair: Pair<Message>, { kind, path, value }: Finding): Example | undefined {
    const styles: Style[] = value === undefined ? STYLES : [{ entries: 1, values: 'ordinary', pick: value }];
    const oldFirst =
      value !== undefined || kind === 'removed' || kind === 'since-version' || kind === 'version';
    const writers: Side[] = oldFirst ? ['older'] : ['newer', 'older'];
    const trials = styles.flatMap((style) =>
      writers.flatMap((writer) => this.#trial(pair, writer, style) ?? []),
    );
    const isStructural = STRUCTURAL.includes(kind);
    for (const trial of trials) {
      const own = trial.found.find((misreading) => concerns(misreading, path) && canCause(kind, misreading));
      const misreading = own ?? (isStructural ? trial.found[0] : undefined);
      if (misreading) return exampleOf(trial, misreading);
    }
    if (!isStructural && (value !== undefined || !REFUSED.includes(kind))) return undefined;
    const refused = trials.find(({ error }) => error !== undefined);
    return refused?.error === undefined ? undefined : { ...refused.sent, error: refused.error };
  }

  #trial(pair: Pair<Message>, writer: Side, style: Style): Trial | undefined {
    const key = JSON.stringify([pair.older.id, writer, style]);
    if (!this.#trials.has(key)) this.#trials.set(key, this.#send(pair, writer, style));
    return this.#trials.get(key);
  }

  #send(pair: Pair<Message>, writer: Side, style: Style): Trial | undefined {
    const { name } = pair[writer];
    let sent: Trial['sent'] | undefined;
    try {
      const bytes = this.#schemas[writer].encode(name, new Sampler(style).block(pair[writer]));
      sent = { writer, message: name, hex: toHex(bytes) };
      const older = this.#schemas.older.decode(bytes);
      const newer = this.#schemas.newer.decode(bytes);
      const path = [pair.newer.name];
      if (older.message !== pair.older.name || newer.message !== pair.newer.name)
        return { sent, found: [{ path, older: older.message, newer: newer.message }] };
      const context = { writer, oldVersion: this.models.older.version };
      return {
        sent,
        found: [...misreadings(pair, { older: older.fields, newer: newer.fields }, context, path)],
      };
    } catch (error) {
      if (!(error instanceof SbeError)) throw error;
      // Without bytes, the schema allows no such sample.
      return sent && { sent, error: error.message, found: [] };
    }
  }
}
