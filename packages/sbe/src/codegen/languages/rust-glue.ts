import type { Scalar } from '../../reference/model.js';
import type { Numeric } from '../../reference/primitives.js';
import type { Unit } from '../language.js';
import type { Part } from '../outline.js';
import { Templates } from '../templates.js';
import { floatToken } from '../tokens.js';
import { methodName, moduleName, snakeCase, structName } from './rust-names.js';

/** The generated Rust has no constants for null values, so where it has no `Option` they come from the schema. */
function nullToken({ type }: Part, nullOf: (scalar: Scalar) => Numeric): string {
  const scalar = (type && 'element' in type ? type.element : type) as Scalar;
  return scalar.primitive.isFloat ? floatToken(Number(nullOf(scalar))) : String(nullOf(scalar));
}

const templates = new Templates('rust', {
  method: methodName,
  module: moduleName,
  snake: snakeCase,
  struct: structName,
  null_token: (part: Part) => nullToken(part, (scalar) => scalar.nullValue),
  default_null_token: (part: Part) => nullToken(part, (scalar) => scalar.primitive.nullValue),
});

export const RUNTIME_FILES = ['input.rs', 'output.rs', 'serve.rs'].map((file) => templates.path(file));

/** A module that calls the crate `code<index>`. */
export function glueOf({ index, outline }: Unit): string {
  return templates.render('glue.rs.liquid', { index, messages: outline.messages });
}

/** The program, whose modules are `glue<index>`. */
export function mainOf(units: readonly Unit[]): string {
  return templates.render('main.rs.liquid', { indexes: units.map(({ index }) => index) });
}
