// The Rust that gives tokens to the generated builders.
import { snake, typePath, upper } from './generated.js';

/** @import { Generated } from './generated.js' */
/** @import { Part } from './kit.js' */

/**
 * A null is written only with a constant of the generated code.
 * @param {Part} part
 * @param {Generated} code
 * @param {string} [composite] The type that the part is a member of.
 */
function nullOf(part, code, composite) {
  const member = `${upper(part.name)}_NULL`;
  if (composite && code.has(composite, `const ${member}:`)) return `${composite}::${member}`;
  const ofType = composite ? undefined : code.nullOf(part.typeName);
  return ofType ?? 'unsupported("the generated code has no constant for this null")';
}

/**
 * @param {Part} part
 * @param {Generated} code
 */
function compositeOf({ typeName, members }, code) {
  const type = typePath(typeName);
  const assignments = members
    .filter((member) => !member.constant)
    .map((member) => `value.${snake(member.name)} = ${argumentOf(member, code, type)};`);
  return `{ let mut value: ${type} = FromZeros::new_zeroed(); ${assignments.join('\n')} value }`;
}

/** @param {Part} part */
function setOf({ typeName, values }) {
  const type = typePath(typeName);
  const choices = values.map(
    (name, at) => `if bits[${at + 1}] == b'1' { set.0 |= ${type}::${upper(name)}.0; }`,
  );
  return `{ let bits = input.next().as_bytes(); let mut set: ${type} = FromZeros::new_zeroed();
    ${choices.join('\n')} set }`;
}

/** @param {Part} part */
function plainOf({ kind, typeName, values }) {
  if (kind === 'text') return 'input.text()';
  if (kind !== 'enum') return 'Numbers::read(input)';
  const arms = values.map((name) => `"${name}" => ${typePath(typeName)}::${upper(name)},`);
  return `match input.next() { ${arms.join(' ')} _ => unreachable!() }`;
}

/**
 * @param {Part} part
 * @param {Generated} code
 * @param {string} [composite]
 * @returns {string}
 */
function argumentOf(part, code, composite) {
  if (part.kind === 'composite') return compositeOf(part, code);
  if (part.kind === 'set') return setOf(part);
  const count = part.kind === 'array' ? part.length : 1;
  if (count === 0) return '[]';
  return `if input.nulls(${count}) { ${nullOf(part, code, composite)} } else { ${plainOf(part)} }`;
}

/**
 * Statements that fill the builder `b`.
 * @param {Part[]} parts
 * @param {Generated} code
 * @returns {string}
 */
export function encodeParts(parts, code) {
  /** @param {Part} part */
  function statement(part) {
    const setter = `(&mut *b).${snake(part.name)}`;
    const orReject = '.unwrap_or_else(|error| reject(error));';
    if (part.kind === 'data') return `${setter}(&input.bytes())${orReject}`;
    if (part.kind !== 'group') return `${setter}(${argumentOf(part, code)});`;
    return `${setter}(|group| for _ in 0..u64::read(input) {
      group.entry(|b| { ${encodeParts(part.members, code)} });
    })${orReject}`;
  }
  return parts
    .filter((part) => !part.constant)
    .map(statement)
    .join('\n');
}
