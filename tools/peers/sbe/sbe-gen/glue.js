// The Rust modules that join the kit's tokens to the generated code.
import { decodeMessage } from './decode.js';
import { encodeParts } from './encode.js';
import { Generated, ident } from './generated.js';

/** @import { Model, Unit } from './kit.js' */

const STANDARD_HEADER = 'blockLength uint16,templateId uint16,schemaId uint16,version uint16';
const STANDARD_HEADER_SIZE = 8;
const OTHER_HEADER = 'unsupported("sbe_gen documents only the standard message header")';

/**
 * @param {string} encode
 * @param {string} decode
 */
const functions = (encode, decode) => `use runtime::*;
  use zerocopy::FromZeros;
  pub fn encode(message: &str, input: &mut Input) -> Vec<u8> { ${encode} }
  pub fn decode(bytes: &[u8], out: &mut Vec<String>) { ${decode} }`;

/**
 * A module that calls the crate `code<index>`.
 * @param {Unit} unit
 */
export function glueOf(unit) {
  const { index, outline, model } = /** @type {Unit & { model: Model }} */ (unit);
  const header = outline.header.members.map(({ name, primitive }) => `${name} ${primitive}`).join();
  if (header !== STANDARD_HEADER || model.header.size !== STANDARD_HEADER_SIZE)
    return functions(OTHER_HEADER, OTHER_HEADER);

  const encoders = [];
  const decoders = [];
  for (const message of outline.messages) {
    const code = new Generated(unit.code, message.name);
    const struct = `${code.module}::${ident(message.name)}`;
    encoders.push(`"${message.name}" => {
      let mut builder = ${struct}Builder::new();
      let b = &mut builder;
      ${encodeParts(message.members, code)}
      builder.finish_with_header()
    }`);
    decoders.push(`${struct}::TEMPLATE_ID => { ${decodeMessage(message, code)} }`);
  }
  // The generated code leaves it to its caller to look at the ids in the header.
  const decode = `let (header, body) = code::MessageHeader::parse_prefix(bytes).unwrap_or_else(|| reject("no header"));
    let version = u64::from(header.version.get());
    if u64::from(header.schema_id.get()) != ${model.id} { reject("another schemaId") }
    match header.template_id.get() { ${decoders.join('\n')} _ => reject("an unknown templateId") }`;
  const encode = `match message { ${encoders.join('\n')} _ => unreachable!() }`;
  return `use code${index} as code;\n${functions(encode, decode)}`;
}

/** @param {readonly Unit[]} units */
export function mainOf(units) {
  const modules = units.map(({ index }) => `mod glue${index};`);
  const arms = units.map(
    ({ index }) =>
      `"${index}" => runtime::Codec { encode: glue${index}::encode, decode: glue${index}::decode },`,
  );
  return `${modules.join('\n')}
    fn main() { runtime::serve(|index| match index { ${arms.join('\n')} _ => unreachable!() }); }`;
}
