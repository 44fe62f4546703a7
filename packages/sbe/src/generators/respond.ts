import type { Choices } from './choices/choices.js';
import type { Style } from './message/message-writer.js';
import { caseOf, drawMessage, drawStage, drawTemplate, type RandomCase } from './random-message.js';
import type { RandomSchema } from './schema/random-schema.js';
import { traitIf } from './traits.js';

const STYLE: Style = { countOdds: [0.02, 0], lengthOdds: [0.05, 0], budget: 20_000 };

/** Messages are read and written back one after another, which shows state that a codec carries over. */
export function respondCase(schema: RandomSchema, choices: Choices): RandomCase {
  const version = schema(drawStage(choices));
  const first = drawMessage(choices, version, drawTemplate(choices, version), STYLE);
  const later = choices.inEntry(9);
  const messages = [first];
  if (choices.chance('second message', 0.9))
    messages.push(drawMessage(later, version, drawTemplate(later, version), STYLE));
  const more = messages.slice(1).flatMap(({ writer }) => [...writer.out.traits]);
  const injected = messages.map(({ hex }) => hex);
  const replies = messages.map(({ message, fields }, index) => ({
    message: message.name,
    fields: Object.fromEntries(Object.keys(fields).map((name) => [name, { $echo: [index, name] }])),
  }));
  return {
    ...caseOf(version, first, [...more, ...traitIf(messages.length > 1, 'second-message')]),
    description: 'Messages of a generated schema are decoded, and encoded again.',
    op: 'respond',
    input: { schema: 'schema.xml', injected, replies },
    expected: injected.join(''),
    mayReject: messages.some(({ writer }) => writer.hasFullCount) || undefined,
  };
}
