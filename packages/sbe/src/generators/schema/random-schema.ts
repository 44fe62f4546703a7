import type { Member, Message, Model } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { sizeTraits, traitIf } from '../traits.js';
import { drawBlock, longestOf } from './block.js';
import { drawCounters } from './counters.js';
import { drawDocument } from './document.js';
import { Edition } from './edition.js';
import { SHARED_PLACES } from './fields.js';
import { drawSharedType } from './types.js';
import { element, typeName, when } from './xml.js';

/** One version of a random schema. Its model is made together with its XML, not read from it. */
export interface SchemaVersion {
  model: Model;
  files: Record<string, string>;
  /** The traits of the schema as a whole under `''`, and those of each message, group, field and var-data by name. */
  traits: ReadonlyMap<string, string[]>;
}

/** A schema with several messages, in each of its stages. It holds no values, so any number of cases can use it. */
export type RandomSchema = (stage: number) => SchemaVersion;

const IDS = [0, 2, 127, 128, 254, 255, 256, 32767, 32768, 65534];

/** A number for a member of the header, often at a limit of its type. */
function drawId(choices: Choices, label: string, { type }: Member, more: number[] = []): number | undefined {
  const allowed = [...IDS, ...more].filter((id) => id < 256 ** type.size - 1);
  return choices.maybe(label, 0.45, allowed);
}

/** The place of a message, from its name. */
export const placeOf = ({ name }: Message): string => `m${name.at(-1)}`;

/** The labels of choices that are never random, and that a pool of schemas makes in its own way. */
export const MORE_MESSAGES = 'more messages';
export const REORDERS_DIMENSIONS = 'reorders dimensions';

export function drawSchema(choices: Choices, options: { mayReorderDimensions?: boolean } = {}): RandomSchema {
  const mayReorderDimensions =
    options.mayReorderDimensions === true && choices.number(REORDERS_DIMENSIONS, () => 1) > 0;
  const slots = choices.number(MORE_MESSAGES, () => 0) > 0 ? 10 : 3;
  const places = SHARED_PLACES.map((place) => choices.at(place)).filter((own) => own.chance('present', 0.7));
  const shared = new Map(places.map((own) => [own.place, drawSharedType(own)]));
  const roots = choices
    .several('m', slots, 0.35)
    .map((own) => ({ own, drawn: drawBlock(own, { shared, mayReorderDimensions }) }));
  const header = drawCounters(choices.at('h0'), {
    kind: 'header',
    names: ['blockLength', 'templateId', 'schemaId', 'version'],
    blockLength: Math.max(...roots.map(({ drawn }) => longestOf(drawn))),
    mayReorder: true,
  });
  const { counts } = header.counters;
  const headerType = when(choices.chance('header type', 0.1), typeName('h0'));
  const id = drawId(choices, 'schema id', counts.schemaId, [65536, 2 ** 31 - 1]) ?? 7;
  const last = drawId(choices, 'last version', counts.version) || 2;
  const versions = [choices.chance('late start', 0.4) ? last - 2 : 0, last - 1, last];
  const byteOrder = choices.maybe('byte order', 0.75, ['littleEndian', 'bigEndian', 'bigEndian']);
  const document = drawDocument(choices.at('x0'));
  const taken = new Set<number>();
  const templates = roots.map(({ own, drawn }) => {
    let templateId = drawId(own, 'template id', counts.templateId) ?? 1;
    while (taken.has(templateId)) templateId += templateId > 100 ? -1 : 1;
    taken.add(templateId);
    const isLate = own.chance('late message', 0.3);
    const sinceVersion = isLate ? (versions[0] as number) : 0;
    return { name: `Message${own.place.slice(1)}`, templateId, sinceVersion, drawn };
  });

  return (stage) => {
    const version = versions[stage] as number;
    const edition = new Edition(stage, versions);
    edition.types.add(element('composite', { name: headerType ?? 'messageHeader' }, header.children));
    for (const type of header.needs) edition.types.add(type);
    edition.note('', [
      ...header.traits,
      ...document.traits,
      ...traitIf(byteOrder === 'bigEndian', 'big-endian'),
      ...traitIf(headerType, 'header-type'),
      ...traitIf(templates.length > 1, 'several-messages'),
      ...sizeTraits('schema-id', id),
      ...sizeTraits('version', version),
    ]);
    const elements: string[] = [];
    const messages = templates.map(({ name, templateId, sinceVersion, drawn }): Message => {
      const attributes = { id: templateId, sinceVersion: when(sinceVersion, sinceVersion) };
      const { block, xml } = edition.block(document.messageTag, name, attributes, drawn);
      elements.push(xml);
      edition.note(name, [
        ...sizeTraits('template-id', templateId),
        ...traitIf(sinceVersion, 'late-message'),
      ]);
      return { ...block, name, id: templateId, sinceVersion };
    });
    const littleEndian = byteOrder !== 'bigEndian';
    return {
      model: { id, version, littleEndian, header: header.counters, messages, warnings: [] },
      files: document.files({ id, version, byteOrder, headerType }, [...edition.types], elements),
      traits: edition.traits,
    };
  };
}
