export type { DecodedMessage } from './reference/codec/decode.js';
export { SbeError } from './reference/error.js';
export type { Fields, Value } from './reference/model.js';
export { loadSchema, parseSchema, type Schema } from './reference/schema.js';
