import { traitsAt } from '../generators/cases/traits.js';
import { isPath, type Op } from '../generators/model/purl.js';
import { charactersOf, decoded, type Slot } from './parts.js';

/** The names of the conditions that hold. */
export function holding(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((name) => conditions[name]);
}

function traitsOfEscapes(op: Op, { component, text }: Slot): string[] {
  if (op === 'build') return [];
  const escapes = charactersOf(op, text).filter((character) => /^%../.test(character));
  return holding({
    'malformed-escape': /%(?![\da-f]{2})/i.test(text),
    'not-utf-8': escapes.some((escaped) => decoded(op, escaped) === undefined),
    'lowercase-hex': escapes.some((escaped) => /[a-f]/.test(escaped)),
    'needless-escape': escapes.some((escaped) => /^[\w.~:-]$/.test(decoded(op, escaped) ?? '')),
    unescaped: (isPath(component) || component === 'name' ? /[^\w.~:%/-]/ : /[^\w.~:%-]/).test(text),
    'encoded-slash': isPath(component) && /%2F/i.test(text),
  });
}

function traitsOfSegments(op: Op, { component, text }: Slot): string[] {
  if (component === 'name') return holding({ 'slash-after-name': text.endsWith('/') });
  if (!isPath(component) || text === '') return [];
  const segments = text.split('/');
  const dots = segments.filter((segment) => /^\.\.?$/.test(decoded(op, segment) ?? ''));
  return holding({
    'empty-segment': segments.includes(''),
    'dot-segment': dots.length > 0,
    'parent-segment': dots.some((segment) => decoded(op, segment) === '..'),
    'encoded-dot': dots.some((segment) => segment.includes('%')),
  });
}

/** What a text holds, and how it is written. */
export function traitsOfSlot(op: Op, slot: Slot): string[] {
  const meaning = charactersOf(op, slot.text).map((character) => decoded(op, character) ?? 'a');
  return [
    ...traitsAt(slot.component, meaning.join('')),
    ...traitsOfEscapes(op, slot),
    ...traitsOfSegments(op, slot),
  ];
}
