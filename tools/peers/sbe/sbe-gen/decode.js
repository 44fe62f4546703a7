// The Rust that reads a message through the generated views.
import { ABSENT, decodeValue, nullTestIn } from './decode-value.js';
import { ident, snake, suffixed } from './generated.js';

/** @import { Generated } from './generated.js' */
/** @import { Part } from './kit.js' */

const CUT_SHORT = 'reject("the message is cut short")';
const NO_ENTRY_VERSIONS = 'unsupported("sbe_gen documents that entries ignore sinceVersion");';

/** @param {Part} part */
const isField = ({ kind }) => kind !== 'group' && kind !== 'data';

/**
 * @param {Part} field
 * @param {string} present
 */
const decodeField = (field, present) =>
  `match (&view).${snake(field.name)}() { None => { ${ABSENT} } Some(v) => { let v = v.clone(); ${present} } }`;

/**
 * @param {Part} part
 * @param {Generated} code
 * @param {string} struct
 */
function decodeInEntry(part, code, struct) {
  if (part.kind === 'data') return `out.push(bytes_token(view.${snake(part.name)}.bytes));`;
  if (part.kind === 'group') return `{ let group = view.${snake(part.name)}; ${decodeEntries(part, code)} }`;
  const value = decodeValue(part, code, nullTestIn(part, code, struct));
  return decodeField(part, `if version < ${part.sinceVersion} { ${NO_ENTRY_VERSIONS} } ${value}`);
}

/**
 * Reads `group`, and leaves its iterator in `entries`.
 * @param {Part} group
 * @param {Generated} code
 * @returns {string}
 */
function decodeEntries({ name, members }, code) {
  const struct = `${code.module}::${ident(name)}Entry`;
  return `out.push(group.count().to_string());
    let mut entries = group.iter();
    for _ in 0..group.count() {
      if version < ${newestTail(members)} { ${NO_ENTRY_VERSIONS} }
      let view = entries.next().unwrap_or_else(|| ${CUT_SHORT});
      ${members.map((part) => decodeInEntry(part, code, struct)).join('\n')}
    }`;
}

/**
 * The last version that added a group or var-data, at any depth.
 * @param {Part[]} parts
 * @returns {number}
 */
function newestTail(parts) {
  const tails = parts.filter((part) => !isField(part));
  return Math.max(0, ...tails.flatMap((part) => [part.sinceVersion, newestTail(part.members)]));
}

/**
 * The caller asks for each group and var-data of a message, so it also has to look at the version.
 * @param {Part} part
 * @param {Generated} code
 */
function decodeTail(part, code) {
  const parse = `parse_${snake(part.name)}(rest).unwrap_or_else(|| ${CUT_SHORT})`;
  const read =
    part.kind === 'data'
      ? `let (data, after) = view.${parse}; out.push(bytes_token(data.bytes)); rest = after;`
      : `let group = ${code.module}::${parse}; ${decodeEntries(part, code)} rest = entries.remainder();`;
  return `if version < ${part.sinceVersion} { ${ABSENT} } else { ${read} }`;
}

/**
 * Statements that read `body`, which follows `header`.
 * @param {{ name: string, members: Part[] }} message
 * @param {Generated} code
 */
export function decodeMessage({ name, members }, code) {
  /** @param {Part} part */
  function statement(part) {
    if (!isField(part)) return decodeTail(part, code);
    const getter = suffixed(part.name, 'value');
    const isNullable = code.has(`${ident(name)}View`, `fn ${getter}(&self) -> Option<Option<`);
    const nullTest = isNullable ? `matches!(view.${getter}(), Some(None))` : undefined;
    return decodeField(part, decodeValue(part, code, nullTest));
  }
  return `let (view, mut rest) = ${code.module}::parse_with_header(body, header).unwrap_or_else(|| ${CUT_SHORT});
    out.push("${name}".into());
    ${members.map(statement).join('\n')}`;
}
