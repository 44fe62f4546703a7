import { CLAUSES } from '../reference/clauses.js';

export type Component = keyof typeof CLAUSES;

export const COMPONENTS = Object.keys(CLAUSES) as Component[];

export function wrong(component: Component): string {
  return `wrong ${component} (ECMA-427 ${CLAUSES[component]})`;
}
