/**
 * Finds a small part of a list for which `holds` is still true, given that it is true of the whole. The items keep
 * their order. It takes about log2(n) + 1 calls for each item that is needed, and the last call that gave true was
 * for the result.
 */
export async function minimise<T>(items: readonly T[], holds: (part: T[]) => Promise<boolean>): Promise<T[]> {
  let needed: T[] = [];
  // It holds for the first `end` items together with the needed ones.
  let end = items.length;
  const holdsUpTo = (count: number): Promise<boolean> => holds([...items.slice(0, count), ...needed]);
  while (end > 0) {
    // Needed items often stand together, so the next one is tried alone before any search.
    if (await holdsUpTo(end - 1)) {
      end--;
      for (let start = 0; start < end; ) {
        const middle = (start + end) >>> 1;
        if (await holdsUpTo(middle)) end = middle;
        else start = middle + 1;
      }
    }
    if (end > 0) needed = [items[--end] as T, ...needed];
  }
  return needed;
}
