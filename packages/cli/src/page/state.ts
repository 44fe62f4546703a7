// All that the reader has chosen stands in the address, so that any view can be linked to.

const KEYS = ['suite', 'by', 'group', 'run', 'show', 'q', 'within', 'case', 'cause', 'of'] as const;

export type State = Record<(typeof KEYS)[number], string>;

export function currentState(): State {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, parameters.get(key) ?? ''])) as State;
}

export function linkTo(state: Partial<State>): string {
  return `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
}

/** Changes the view without adding to the history. */
export function change(changes: Partial<State>): void {
  location.replace(linkTo({ ...currentState(), ...changes }));
}
