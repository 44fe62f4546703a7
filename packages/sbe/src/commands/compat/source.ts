import { type Block, type Model, partsOf } from '../../reference/model.js';
import { modelOf } from '../../reference/schema/messages.js';
import { Types } from '../../reference/schema/types.js';
import type { Element } from '../../reference/schema/xml.js';

/** One version of a schema: its layout, and the XML that it came from. */
export class Source {
  readonly model: Model;
  readonly types: Types;
  readonly #around = new Map<object, number>();
  readonly #stated = new Map<object, number | undefined>();

  constructor(private readonly root: Element) {
    this.model = modelOf(root);
    this.types = new Types(root);
    for (const message of this.model.messages) this.#visit(message, [message.name], message.sinceVersion);
  }

  #visit(block: Block, path: string[], sinceVersion: number): void {
    this.#stated.set(block, this.elementAt(path)?.count('sinceVersion'));
    for (const part of partsOf(block)) {
      this.#around.set(part, sinceVersion);
      this.#stated.set(part, this.elementAt([...path, part.name])?.count('sinceVersion'));
    }
    for (const group of block.groups)
      this.#visit(group, [...path, group.name], Math.max(sinceVersion, group.sinceVersion));
  }

  /** The sinceVersion of a message or a part as the XML has it. The model's is never above the schema's version. */
  statedSinceVersion(part: object): number | undefined {
    return this.#stated.get(part);
  }

  /** The first version that has the message or group around a part. */
  sinceVersionAround(part: object): number {
    return this.#around.get(part) ?? 0;
  }

  /** The message, field, group or var-data at a path, or the one that holds the member there. */
  elementAt([first, ...rest]: readonly string[]): Element | undefined {
    if (first === undefined) return this.root;
    let element = this.root.collect(['message'], 'messages').find((child) => child.get('name') === first);
    for (const name of rest) {
      if (element?.tag === 'field') break;
      element = element?.children.find((child) => child.get('name') === name);
    }
    return element;
  }
}
