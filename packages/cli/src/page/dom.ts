/// <reference lib="dom" />

/** An element. A string child becomes text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Replaces the children. The focus stays on the control with the same `data-key`. */
export function refill(parent: HTMLElement, ...children: (Node | string)[]): void {
  const key = document.activeElement?.getAttribute('data-key');
  parent.replaceChildren(...children);
  if (key)
    parent.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

export const number = (count: number): string => count.toLocaleString('en');

/** Text in which a path breaks only after a slash. */
export function withPaths(text: string): (Node | string)[] {
  return text.split(/(\s+)/).flatMap((word): (Node | string)[] => {
    if (!word.includes('/')) return [word];
    return word.split(/(?<=\/)/).flatMap((segment) => [h('span', { class: 'name' }, segment), h('wbr')]);
  });
}
