// The Rust that turns the value `v` of one field or member into tokens.
import { snake, suffixed, typePath, upper } from './generated.js';
import { kit } from './kit.js';

/** @import { Generated } from './generated.js' */
/** @import { Part } from './kit.js' */

export const ABSENT = 'out.push("-".into());';

/** @param {Part} part */
function tokensOf({ kind, typeName, values }) {
  /** @param {string} name */
  const constant = (name) => `${typePath(typeName)}::${upper(name)}`;
  if (kind === 'text') return 'bytes_token(&v)';
  if (kind === 'set') {
    const bits = values.map((name) => `if v.0 & ${constant(name)}.0 == 0 { "0" } else { "1" }`);
    return `["s", ${bits.join(', ')}].concat()`;
  }
  if (kind !== 'enum') return 'v.tokens()';
  const arms = values.map((name) => `${constant(name)} => "${name}".into(),`);
  return `match v { ${arms.join(' ')} _ => format!("#{}", v.0.tokens()) }`;
}

/**
 * Where the generated code cannot tell a null, a message that holds one says nothing about that code.
 * @param {Part} part
 */
function withdrawIfNull({ type, kind, length }) {
  const scalar = type && 'element' in type ? type.element : type;
  if (scalar?.kind !== 'scalar' || kind === 'set') return '';
  const { primitive, nullValue } = scalar;
  const token = primitive.isFloat ? kit.floatToken(Number(nullValue)) : String(nullValue);
  return `if ${kind === 'enum' ? 'v.0' : 'v'}.tokens() == ["${token}"; ${length}].join(" ") {
    unsupported("the generated code has no test for this null") }`;
}

/**
 * The generated code's test for null, which is a method of the struct that holds the value.
 * @param {Part} part
 * @param {Generated} code
 * @param {string} struct
 */
export function nullTestIn(part, code, struct) {
  const method = suffixed(part.name, 'opt');
  if (part.constant || !code.has(struct, `fn ${method}(`)) return undefined;
  return `{ let mut holder: ${struct} = FromZeros::new_zeroed();
    holder.${snake(part.name)} = v; holder.${method}().is_none() }`;
}

/**
 * @param {Part} part
 * @param {Generated} code
 */
function decodeMembers({ typeName, members, optional }, code) {
  const type = typePath(typeName);
  const first = members.find((member) => !member.constant);
  const statements = members.map((member) => {
    const isConstant = member.constant && code.has(type, `const ${upper(member.name)}:`);
    if (member.constant && !isConstant && !code.hasField(type, snake(member.name)))
      return 'unsupported("the generated code lacks this constant");';
    const value = isConstant ? `${type}::${upper(member.name)}` : `v.${snake(member.name)}`;
    const part = optional && member === first ? { ...member, optional } : member;
    return `{ let v = ${value}; ${decodeValue(part, code, nullTestIn(member, code, type))} }`;
  });
  return statements.join('\n');
}

/**
 * @param {Part} part
 * @param {Generated} code
 * @param {string | undefined} nullTest
 * @returns {string}
 */
export function decodeValue(part, code, nullTest) {
  if (part.kind === 'composite') return decodeMembers(part, code);
  if (part.length === 0) return ABSENT;
  const push = `out.push(${tokensOf(part)});`;
  if (nullTest) return `if ${nullTest} { out.push("~".into()); } else { ${push} }`;
  return part.optional && !part.constant ? `${withdrawIfNull(part)} ${push}` : push;
}
