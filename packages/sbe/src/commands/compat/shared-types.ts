import type { Element } from '../../reference/schema/xml.js';
import { type Finding, type Kind, Place, type TypeUse } from './finding.js';
import type { Pair } from './pairing.js';
import type { Source } from './source.js';
import { compareTypes } from './types.js';

/** One change to a schema, with a finding for each element that it affects. */
export interface Change {
  findings: [Finding, ...Finding[]];
  /** Set if the change is to a named type. `path` is its name, and then those of members. */
  type?: { path: string[]; element: Element; usedBy: string[] };
}

/** A group or var-data has no attribute for these, so they come from its type. */
const ALWAYS_OF_TYPE: Kind[] = ['dimensions', 'character-encoding'];

/** The type's new declaration, if the finding comes from there and not from the field's own attributes. */
function declarationOf(
  finding: Finding,
  { names, depth }: TypeUse,
  { older, newer }: Pair<Source>,
): Element | undefined {
  const [from, to] = [older.types.element(names.older), newer.types.element(names.newer)];
  if (!from || !to) return undefined;
  const isOtherType =
    names.older !== names.newer && (newer.types.element(names.older) || older.types.element(names.newer));
  if (isOtherType) return undefined;
  if (ALWAYS_OF_TYPE.includes(finding.kind) && finding.types.length === 1) return to;
  const place = Place.root({ older: older.model, newer: newer.model });
  compareTypes(older.types.named(names.older, from), newer.types.named(names.newer, to), place);
  const member = finding.path.slice(depth).join('.');
  const isDeclared = place.comparison.findings.some(
    ({ path, problem }) => problem === finding.problem && path.join('.') === member,
  );
  return isDeclared ? to : undefined;
}

/** The innermost named type that a finding comes from. */
function typeOf(finding: Finding, sources: Pair<Source>): Change['type'] {
  for (const use of finding.types.toReversed()) {
    const element = declarationOf(finding, use, sources);
    if (!element) continue;
    const { path } = finding;
    return {
      path: [use.names.newer, ...path.slice(use.depth)],
      element,
      usedBy: [path.slice(0, use.depth).join('.')],
    };
  }
  return undefined;
}

/** Joins the findings that one change to a named type gives at each of its uses. */
export function changesOf(findings: readonly Finding[], sources: Pair<Source>): Change[] {
  const changes = new Map<string | Finding, Change>();
  for (const finding of findings) {
    const type = typeOf(finding, sources);
    const key = type ? JSON.stringify([type.path, finding.problem]) : finding;
    const known = changes.get(key);
    if (known && type) {
      known.findings.push(finding);
      known.type?.usedBy.push(...type.usedBy);
    } else changes.set(key, { findings: [finding], type });
  }
  return [...changes.values()];
}
