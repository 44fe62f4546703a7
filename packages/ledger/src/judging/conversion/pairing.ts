import type { Likeness } from './names.js';

/**
 * Gives each converted name at most one name of the source, and the reverse. The most alike are paired first, so
 * amounts that went to the wrong name are seen. Only among equally good names does `agree` decide.
 */
export function pairNames(
  sources: readonly string[],
  converted: readonly string[],
  likeness: Likeness,
  agree: (source: string, converted: string) => boolean,
): Map<string, string> {
  const candidates = sources.flatMap((source) =>
    converted
      .map((name) => ({ source, name, score: likeness(source, name) }))
      .filter(({ score }) => score > 0),
  );
  const sourceOf = new Map<string, string>();
  for (const best of [...new Set(candidates.map(({ score }) => score))].sort((a, b) => b - a)) {
    const taken = new Set(sourceOf.values());
    const open = candidates.filter(
      ({ source, name, score }) => score === best && !taken.has(source) && !sourceOf.has(name),
    );
    const agreeing = open.filter(({ source, name }) => agree(source, name));
    const place = (source: string, tried: Set<string>): boolean =>
      agreeing.some(({ source: own, name }) => {
        if (own !== source || tried.has(name)) return false;
        const holder = sourceOf.get(name);
        if (holder !== undefined && !place(holder, tried.add(name))) return false;
        sourceOf.set(name, source);
        return true;
      });
    for (const source of new Set(agreeing.map(({ source }) => source))) place(source, new Set());
    for (const { source, name } of open) {
      if (!sourceOf.has(name) && ![...sourceOf.values()].includes(source)) sourceOf.set(name, source);
    }
  }
  return sourceOf;
}
