import type { Case, Difference, Json } from '@conformkit/core';
import { COMPONENTS, wrong } from './wrong-component.js';

/** Splits at the separators only, to tell in which component two PURLs first differ. */
const SPELLING =
  /^(?<scheme>[^:]*:?)(?<type>\/*[^/?#]*)(?<namespace>[^?#]*\/)?(?<name>[^@?#]*)(?<version>[^?#]*)(?<qualifiers>[^#]*)(?<subpath>.*)$/s;

export function compareStrings(output: Json, { expected }: Case): Difference | undefined {
  if (output === expected) return undefined;
  if (typeof output !== 'string') return { kind: 'the output is not a string' };
  const [want, got] = [String(expected), output].map((text) => SPELLING.exec(text)?.groups ?? {});
  const component = COMPONENTS.find((name) => want?.[name] !== got?.[name]) ?? 'scheme';
  const decoded = (text = ''): string => unescape(Buffer.from(text).toString('latin1'));
  if (decoded(want?.[component]) !== decoded(got?.[component])) return { kind: wrong(component) };
  return { kind: `wrong percent-encoding in the ${component} (ECMA-427 5.4)` };
}
