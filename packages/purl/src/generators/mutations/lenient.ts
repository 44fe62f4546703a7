import { rewritten } from '../model/input.js';
import type { TextComponent } from '../model/purl.js';
import type { Mutation } from './mutation.js';

const STRING_OPS = ['parse', 'roundtrip'] as const;

/** A spelling that is not canonical. An implementation may reject it, or give the answer that the guides give. */
export function lenient(
  at: Mutation['at'],
  traits: string[],
  description: string,
  change: Mutation['change'],
  overrides?: Partial<Mutation>,
): Mutation {
  return { at, traits, description, change, verdict: 'either', ops: STRING_OPS, ...overrides };
}

export const rewriting =
  (component: TextComponent, rewrite: (text: string) => string): Mutation['change'] =>
  (parts) =>
    rewritten(parts, component, rewrite);
