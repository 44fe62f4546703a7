import type { Message, Model } from '../../reference/model.js';
import { BlockComparison } from './blocks.js';
import { layoutOf } from './counters.js';
import { type Finding, Place } from './finding.js';
import { type Pair, pairMessages } from './pairing.js';
import { sinceVersionProblem } from './since-version.js';
import type { Source } from './source.js';

const orderOf = ({ littleEndian }: Model): string => (littleEndian ? 'littleEndian' : 'bigEndian');

function compareRoots({ older, newer }: Pair<Model>, place: Place): void {
  if (older.id !== newer.id) place.breaks('schema-id', `its id changed from ${older.id} to ${newer.id}`);
  if (older.littleEndian !== newer.littleEndian)
    place.breaks('byte-order', `its byteOrder changed from ${orderOf(older)} to ${orderOf(newer)}`);
  const [from, to] = [older.header, newer.header].map(layoutOf);
  if (from !== to) place.breaks('header', `the message header changed from ${from} to ${to}`);
}

function compareVersions({ older, newer }: Pair<Model>, [addition]: string[], place: Place): void {
  if (newer.version < older.version) {
    place.breaks(
      'version',
      `its version fell from ${older.version} to ${newer.version}; give the old schema first`,
    );
  } else if (newer.version === older.version && addition)
    place.breaks('version', `its version is still ${older.version}, although ${addition} was added`);
}

function compareMessages({ older, newer }: Pair<Message>, place: Place): void {
  if (older.id !== newer.id)
    place.breaks('template-id', `its template id changed from ${older.id} to ${newer.id}`);
  if (older.sinceVersion !== newer.sinceVersion)
    place.warns(
      'since-version',
      `its sinceVersion changed from ${older.sinceVersion} to ${newer.sinceVersion}`,
    );
}

/** Applies the standard's extension rules. Findings about the whole schema come first. */
export function compareSchemas(sources: Pair<Source>): Finding[] {
  const models = { older: sources.older.model, newer: sources.newer.model };
  const { kept, removed, added } = pairMessages(models);
  const place = Place.root(models);
  const blocks = new BlockComparison(sources);
  for (const pair of kept) {
    const own = place.at(pair.newer.name, pair);
    compareMessages(pair, own);
    blocks.compare(pair, { counters: models.older.header, isLast: true }, own);
  }
  for (const message of removed) {
    const own = place.at(message.name, { older: message, newer: message });
    own.breaks('removed', `the message (template id ${message.id}) was removed`);
  }
  for (const message of added) {
    const { name } = message;
    place.at(name).isAdded();
    const problem = sinceVersionProblem(message, sources);
    if (problem) place.at(name).warns('since-version', problem);
  }
  const whole = Place.root(models);
  compareRoots(models, whole);
  compareVersions(models, place.comparison.additions, whole);
  return [...whole.comparison.findings, ...place.comparison.findings];
}
