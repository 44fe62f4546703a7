import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { type Attributes, when } from './xml.js';

/** Attributes that only document an element. A deprecated one stays on the wire. */
export function drawNotes(choices: Choices): { attributes: Attributes; traits: string[] } {
  const note = choices.maybe('note', 0.1, ['description', 'deprecated']);
  return {
    attributes: {
      description: when(note === 'description', "Size > 0 &amp; offset='9', in €"),
      deprecated: when(note === 'deprecated', CURRENT_VERSION),
    },
    traits: traitIf(note, String(note)),
  };
}

/** Stands for the schema's version until a schema is printed. */
export const CURRENT_VERSION = '{version}';
