// A test as a small program that belongs to no language.
import type { Json } from '@conformkit/core';
import type { Call } from '#schemas/call';
import type { Conversion } from '#schemas/conversion';
import type { Refusal } from '#schemas/refusal';
import type { Type } from '../types.js';

/** A place that holds values, such as a parameter. Its type follows from all that flows into it. */
export interface Slot {
  /** What to name a parameter or a record after. */
  hint: string;
  samples: Json[];
  sources: Slot[];
  declared?: Type;
  /** Where a variable or a result is passed on to. */
  usedAs?: Slot;
  /** It holds an item of the list in that slot. */
  itemOf?: Slot;
  /** It holds a list or a map of what is in that slot. */
  holds?: { kind: 'list' | 'map'; item: Slot };
  isApproximate?: boolean;
}

export const slotFor = (hint: string, more: Partial<Slot> = {}): Slot => ({
  hint,
  samples: [],
  sources: [],
  ...more,
});

export interface Parameter {
  name: string;
  slot: Slot;
  /** How many calls give it. */
  uses: number;
}

/** Something that the solution must have, and that the tests call or read. */
export interface Callee {
  kind: 'function' | 'constructor' | 'method' | 'static' | 'attribute';
  name: string;
  owner?: Owner;
  parameters: Parameter[];
  results: Slot[];
  /** How many of the results are used. */
  resultCount: number;
  uses: number;
  fails: boolean;
  mutates: boolean;
  refusal: Refusal;
  rules: Call;
  comparison?: Comparison;
}

/** A type that the solution defines. */
export interface Owner {
  name: string;
  type: Type;
  options: Record<string, unknown>;
  /** The conversion that declares it, if one does. */
  conversion?: Conversion;
}

export interface Variable {
  name: string;
  slot: Slot;
  isUsed: boolean;
  isReassigned: boolean;
  /** The methods that are called on it. */
  methods: Callee[];
}

export type Expr = { slot: Slot } & (
  | { kind: 'data'; value: Json }
  | { kind: 'variable'; variable: Variable }
  | { kind: 'constant'; name: string }
  | {
      kind: 'call';
      callee: Callee;
      receiver?: Expr;
      args: { value: Expr; parameter: Parameter; isKeyword: boolean }[];
    }
  | { kind: 'collection'; items: Expr[]; keys?: string[] }
  | { kind: 'written'; conversion: Conversion; pattern: string; parts: Record<string, Part[]> }
  | { kind: 'operator'; operator: string; operands: Expr[] }
  | { kind: 'function'; parameters: Variable[]; body: Expr }
);

/** What fills a placeholder of a conversion: bare text, or a value and the slot that gives it its type. */
export type Part = string | { value: Expr; slot: Slot };

export type DataExpr = Extract<Expr, { kind: 'data' }>;
export type CallExpr = Extract<Expr, { kind: 'call' }>;

export interface Comparison {
  tolerance?: number;
  unordered?: string[];
  mayOmit?: string[];
}

export type Statement =
  | { kind: 'bind'; variables: Variable[]; value: Expr; isNew: boolean }
  | { kind: 'do' | 'holds' | 'see'; value: Expr }
  | { kind: 'equal'; actual: Expr; expected: Expr; comparison: Comparison }
  | { kind: 'refuses'; value: CallExpr; message?: string }
  | { kind: 'for'; variable: Variable; list: Expr; body: Statement[] }
  | { kind: 'repeat'; count: number; concurrently: boolean; atLeast?: number; body: Statement[] };

export function data(value: Json, hint = 'value'): DataExpr {
  return { kind: 'data', value, slot: slotFor(hint, { samples: [value] }) };
}

/** Notes that the value ends up in the slot. */
export function flow(value: Expr, slot: Slot): void {
  slot.sources.push(value.slot);
  value.slot.usedAs ??= slot;
}
