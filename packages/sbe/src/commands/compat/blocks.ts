import type { Block, Counters, Data, Group, Model } from '../../reference/model.js';
import { dataObstacle, groupObstacle, layoutOf } from './counters.js';
import type { Place } from './finding.js';
import { type Pair, type Pairing, pairParts } from './pairing.js';
import { compareSinceVersions, isOnWire, type Part, sinceVersionProblem } from './since-version.js';
import type { Source } from './source.js';
import { compareCharsets, compareMembers } from './types.js';

/** Where a block lies in its message. */
interface Position {
  /** The header or the dimensions that give its length. */
  counters: Counters<never>;
  /** Whether an old reader needs nothing that comes after it. */
  isLast: boolean;
}

/** Compares two versions of the body of a message, at every depth. */
export class BlockComparison {
  readonly #old: Model;

  constructor(private readonly sources: Pair<Source>) {
    this.#old = sources.older.model;
  }

  compare(blocks: Pair<Block>, position: Position, place: Place): void {
    const { older, newer } = blocks;
    if (newer.blockLength < older.blockLength)
      place.breaks('block-length', `its blockLength fell from ${older.blockLength} to ${newer.blockLength}`);
    this.#fields(blocks, place);
    this.#groups(blocks, position, place);
    this.#data(blocks, position, place);
  }

  /** Pairs the parts of one kind, and applies the rules that all kinds share. */
  #parts<T extends Part>(olders: T[], newers: T[], noun: string, place: Place): Pairing<T> {
    const pairing = pairParts(olders, newers, this.#old.version);
    for (const { name } of pairing.removed) place.at(name).breaks('removed', `the ${noun} was removed`);
    for (const part of pairing.added) this.#added(part, place.at(part.name));
    for (const { older, newer } of pairing.kept) {
      const own = place.at(newer.name);
      if (older.name !== newer.name && older.id !== newer.id)
        own.warns(
          'replaced',
          `it has the place of ${older.name} with another name and id, and is taken as the same ${noun}`,
        );
      compareSinceVersions({ older, newer }, this.sources, own);
    }
    return pairing;
  }

  #added(part: Part, place: Place): void {
    place.isAdded();
    const problem = sinceVersionProblem(part, this.sources);
    if (problem && isOnWire(part)) place.breaks('since-version', problem);
    else if (problem) place.warns('since-version', problem);
  }

  #fields({ older, newer }: Pair<Block>, place: Place): void {
    const { kept, added } = this.#parts(older.fields, newer.fields, 'field', place);
    const olds = older.fields.filter(isOnWire);
    for (const { name, offset, type } of added.filter(isOnWire)) {
      const next = olds.find((field) => field.offset + field.type.size > offset);
      const covered = olds.find(
        (field) => field.offset + field.type.size > offset && field.offset < offset + type.size,
      );
      if (covered)
        place
          .at(name)
          .breaks('inserted', `the new field takes bytes of ${covered.name}; append it to the block`);
      else if (next)
        place
          .at(name)
          .warns('inserted', `the new field is in the padding before ${next.name}, not at the end`);
    }
    for (const pair of kept) compareMembers(pair, place.at(pair.newer.name));
  }

  /** Groups and var-data are found by their order. Gives the new ones that come after all the old ones. */
  #ordered<T extends Group | Data>(
    { kept, added }: Pairing<T>,
    newers: T[],
    noun: string,
    place: Place,
  ): T[] {
    const inNewOrder = newers.filter((part) => !added.includes(part));
    for (const [index, { newer }] of kept.entries()) {
      if (inNewOrder[index] !== newer)
        place.at(newer.name).breaks('moved', `the ${noun} changed places with another`);
    }
    return added.filter((part) => {
      const next = inNewOrder.find((other) => newers.indexOf(other) > newers.indexOf(part));
      if (next)
        place
          .at(part.name)
          .breaks('inserted', `the new ${noun} comes before ${next.name}; add it after the old ones`);
      return !next;
    });
  }

  #groups({ older, newer }: Pair<Block>, { counters, isLast }: Position, place: Place): void {
    const pairing = this.#parts(older.groups, newer.groups, 'group', place);
    const endsMessage = isLast && older.data.length === 0;
    for (const group of this.#ordered(pairing, newer.groups, 'group', place)) {
      const obstacle = groupObstacle(group, counters, this.#old);
      reportObstacle(obstacle, endsMessage, place.at(group.name));
      if (!obstacle && !this.#old.laterDimension)
        place
          .at(group.name)
          .warns(
            'cannot-skip',
            'to skip it, an old reader must assume that it has the dimensions of the group around it',
          );
    }
    for (const pair of pairing.kept) {
      const own = place.at(pair.newer.name);
      const { dimension } = pair.newer;
      const [from, to] = [pair.older.dimension, dimension].map(layoutOf);
      if (from !== to)
        own
          .inType({ older: pair.older.dimension, newer: dimension })
          .breaks('dimensions', `its dimensions changed from ${from} to ${to}`);
      const isSingle = Number(dimension.counts.numInGroup.type.max) <= 1;
      const isLastEntry = endsMessage && isSingle && pair.older === older.groups.at(-1);
      this.compare(pair, { counters: dimension, isLast: isLastEntry }, own);
    }
  }

  #data({ older, newer }: Pair<Block>, { counters, isLast }: Position, place: Place): void {
    const pairing = this.#parts(older.data, newer.data, 'var-data', place);
    for (const data of this.#ordered(pairing, newer.data, 'var-data', place))
      reportObstacle(dataObstacle(data, counters, this.#old), isLast, place.at(data.name));
    for (const pair of pairing.kept) {
      const own = place.at(pair.newer.name).inType({ older: pair.older.prefix, newer: pair.newer.prefix });
      const [from, to] = [pair.older.prefix, pair.newer.prefix].map(layoutOf);
      if (from !== to) own.breaks('dimensions', `its length changed from ${from} to ${to}`);
      compareCharsets({ older: pair.older.charset, newer: pair.newer.charset }, own);
    }
  }
}

function reportObstacle(obstacle: string | undefined, endsMessage: boolean, place: Place): void {
  if (!obstacle) return;
  if (endsMessage)
    place.warns('cannot-skip', `an old reader needs framing to find the end of the message: ${obstacle}`);
  else place.breaks('cannot-skip', `an old reader cannot skip it to reach what follows: ${obstacle}`);
}
