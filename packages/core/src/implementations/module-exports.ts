export type Exports = Record<string, unknown>;

/** CommonJS puts its exports on the default export, and an ES module compiled to CommonJS has a second one inside. */
function ownersIn(exports: Exports): Exports[] {
  const outer: Exports = Object(exports.default);
  return [exports, outer, Object(outer.default)];
}

/** A named export, or a member of the default export. `a/b` may be nested. */
export function exported(exports: Exports, name: string): unknown {
  // Read, not tested with `in`, since the exports may be a proxy.
  const owner = ownersIn(exports).find((candidate) => candidate[name] !== undefined);
  const value = name in Object.prototype ? undefined : owner?.[name];
  const slash = name.indexOf('/');
  if (value === undefined && slash !== -1)
    return exported(Object(exported(exports, name.slice(0, slash))), name.slice(slash + 1));
  return typeof value === 'function' ? value.bind(owner) : value;
}

function namesIn(exports: Exports): string[] {
  return ownersIn(exports).flatMap((owner) => [
    ...Object.getOwnPropertyNames(owner),
    ...Object.getOwnPropertyNames(Object.getPrototypeOf(owner) ?? {}),
  ]);
}

/**
 * Whether two names differ only in case and punctuation, or by one slip inside the word. Names that differ
 * more, or only in their last letter, are often two operations: `encode` and `decode`, `foldl` and `foldr`.
 */
function isNear(one: string, other: string): boolean {
  const [a = '', b = ''] = [one, other]
    .map((name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
    .sort((x, y) => x.length - y.length);
  if (a === b) return true;
  if (b.length < 5) return false;
  const at = b.split('').findIndex((letter, index) => letter !== a[index]);
  if (a.length !== b.length) return a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap || (at > 0 && at < a.length - 1 && a.slice(at + 1) === b.slice(at + 1));
}

function nearMiss(exports: Exports, name: string): string | undefined {
  const names = namesIn(exports);
  const flat = names.find((other) => isNear(other, name) && typeof exported(exports, other) === 'function');
  const slash = name.indexOf('/');
  if (flat !== undefined || slash === -1) return flat;
  for (const group of names.filter((other) => isNear(other, name.slice(0, slash)))) {
    const member = nearMiss(Object(exported(exports, group)), name.slice(slash + 1));
    if (member !== undefined) return `${group}/${member}`;
  }
  return undefined;
}

/** A sentence about a function that seems to be a misspelling of a missing export, or nothing. */
export function misspellingOf(exports: Exports, name: string): string {
  const near = exported(exports, name) === undefined ? nearMiss(exports, name) : undefined;
  return near === undefined ? '' : `. It exports ${JSON.stringify(near)}: did you mean "${name}"?`;
}
