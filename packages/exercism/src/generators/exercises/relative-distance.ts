import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { upTo } from '../lists.js';
import { between } from '../numbers.js';
import { orders, reordered } from '../reorder.js';
import { SORTED_NAMES } from '../sorted-names.js';
import { parentLists } from '../trees.js';

type Link = [number, number];

/** Shortens the distances along the links until none changes. */
function distance(links: Link[], from: number, to: number): number | null {
  const far = SORTED_NAMES.map((_, person) => (person === from ? 0 : Infinity));
  const of = (person: number) => far[person] ?? Infinity;
  for (let before = ''; before !== far.join(); ) {
    before = far.join();
    for (const [a, b] of links) [far[a], far[b]] = [Math.min(of(a), of(b) + 1), Math.min(of(b), of(a) + 1)];
  }
  return of(to) === Infinity ? null : of(to);
}

/** The links between those who are linked to the same person. */
const sharing = (links: Link[]): Link[] =>
  links.flatMap(([shared, a]) =>
    links.filter(([other, b]) => other === shared && a < b).map(([, b]): Link => [a, b]),
  );

const pick = between(0, 999);
const picks = (most: number) => upTo(most, fc.tuple(pick, pick));
const family = fc.record({
  parents: parentLists(SORTED_NAMES.length),
  cuts: eachKind(upTo(0, pick), upTo(0, pick), upTo(3, pick)),
  secondParents: eachKind(picks(0), picks(6)),
  ends: fc.tuple(pick, pick),
  order: orders,
});

/**
 * The description's picture joins the two parents of a child, and its text does not. A pair is asked about only if that
 * makes no difference. Nobody is asked about twice, or without being in the tree.
 */
export const drafts: fc.Arbitrary<Draft> = family
  .map(({ parents, cuts, secondParents, ends, order }): Draft | undefined => {
    const { length } = parents;
    const second = new Map(
      secondParents.map(([child, parent]) => [child % length, parent % (child % length || 1)]),
    );
    const descents = parents.flatMap((parent, child) => {
      if (child === 0 || cuts.some((cut) => cut % length === child)) return [];
      // A second parent is not the first one's own parent or child.
      const other = second.get(child) ?? parent;
      const isApart = other !== parent && parents[other] !== parent && parents[parent] !== other;
      return (isApart ? [parent, other] : [parent]).map((one): Link => [one, child]);
    });
    const people = [...new Set(descents.flat())];
    const [from, to] = ends.map((end) => people[end % people.length]);
    if (from === undefined || to === undefined || from === to) return undefined;
    const links = [...descents, ...sharing(descents)];
    const couples = sharing(descents.map(([parent, child]) => [child, parent]));
    const expected = distance(links, from, to);
    if (expected !== distance([...links, ...couples], from, to)) return undefined;
    const nameOf = (person: number) => SORTED_NAMES[person] ?? '';
    const familyTree: Record<string, string[]> = {};
    for (const [parent, child] of reordered(descents, order))
      familyTree[nameOf(parent)] = [...(familyTree[nameOf(parent)] ?? []), nameOf(child)];
    return {
      property: 'degreeOfSeparation',
      input: { familyTree, personA: nameOf(from), personB: nameOf(to) },
      expected,
    };
  })
  .filter((draft) => draft !== undefined);
