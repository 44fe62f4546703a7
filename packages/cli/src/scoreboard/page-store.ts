import type { Rule } from '@conformkit/core';
import type { PageData } from '../page/data.js';
import { multiline } from '../terminal/text.js';

function placeIn(places: Map<string, number>, text: string): number {
  const place = places.get(text) ?? places.size;
  places.set(text, place);
  return place;
}

/** Holds once what many cases of a page share. */
export class PageStore {
  readonly #texts = new Map<string, number>();
  readonly #rules = new Map<string, number>();

  /** The text's key in `fileTexts`. */
  text(text: string): string {
    return String(placeIn(this.#texts, text));
  }

  /** The list's place in `ruleLists`. */
  rules(rules: Rule[]): number {
    return placeIn(this.#rules, JSON.stringify(rules));
  }

  contents(): Omit<PageData, 'sections'> {
    return {
      fileTexts: Object.fromEntries([...this.#texts].map(([text, key]) => [key, multiline(text)])),
      ruleLists: [...this.#rules.keys()].map((rules) => JSON.parse(rules)),
    };
  }
}
