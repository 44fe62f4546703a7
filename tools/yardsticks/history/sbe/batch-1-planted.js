import { planted } from './hosts.js';
import { bytes, composite, decodes, encodes, field, group, schema, text } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'aeron-io/simple-binary-encoding#188',
    summary: "The offset of a composite's member is ignored",
    pair: planted([
      'schema/types.ts',
      "element.count('offset') ?? size",
      "(element.tag === 'field' ? element.count('offset') : undefined) ?? size",
    ]),
    witness: decodes(
      schema(
        composite('pair', { a: 'uint8' }, '<type name="b" primitiveType="uint8" offset="2"/>'),
        field('A', 'pair'),
      ),
      bytes(3, '01 00 02'),
      { A: { a: 1, b: 2 } },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#988',
    summary:
      'A message is refused if its version added nothing to it, and a later one added a group before its data',
    pair: planted([
      'codec/decode.ts',
      '    this.#cursor = cursor;',
      "    if (version > 0 && message.data.length > 0 && message.groups.some((group) => group.sinceVersion > version) && ![...message.fields, ...message.groups, ...message.data].some((part) => part.sinceVersion === version)) throw new SbeError('illegal access order');\n    this.#cursor = cursor;",
    ]),
    witness: decodes(
      schema(text('uint8'), `${group('sinceVersion="2"')}<data name="D" id="3" type="text"/>`, {
        version: 2,
      }),
      bytes(0, '01 61', 1),
      { G: [], D: 'a' },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#754',
    summary: 'A group that an older message lacks seems to have an entry',
    pair: planted(['codec/decode.ts', '(): Value => []', '(): Value => [{}]']),
    witness: decodes(
      schema('', field('A', 'uint8') + group('sinceVersion="1"'), { version: 1 }),
      bytes(1, '07'),
      { A: 7, G: [] },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#1112',
    summary: 'A choice with a negative bit number is accepted',
    pair: planted([
      'schema/simple-types.ts',
      '    throw choice.error(',
      '    if (/^-\\d+$/.test(text)) return Number(text) & 31;\n    throw choice.error(',
    ]),
    witness: encodes(
      schema(
        '<set name="flags" encodingType="uint32"><choice name="Odd">-2</choice></set>',
        field('A', 'flags'),
      ),
      { A: [] },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#1067',
    summary: 'An optional number is read from a message that is too old to have it',
    pair: planted([
      'codec/decode.ts',
      'read: isInVersion(field) ?',
      "read: isInVersion(field) || (field.type.kind === 'scalar' && field.type.optional) ?",
    ]),
    witness: decodes(
      schema(
        '',
        field('A', 'uint8') + field('B', 'uint8', 'presence="optional" sinceVersion="1"') + group(),
        { version: 1 },
      ),
      bytes(1, '07 0100 0000'),
      { A: 7, B: null, G: [] },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#950',
    summary: 'Stray bytes after the NUL that ends a string are read as part of it',
    pair: planted([
      'codec/read-value.ts',
      'bytes.readUIntBE(end, unit) !== 0',
      'bytes.subarray(end).some((byte) => byte !== 0)',
    ]),
    witness: decodes(
      schema('<type name="code" primitiveType="char" length="4"/>', field('A', 'code')),
      bytes(4, '61 00 62 63'),
      { A: 'a' },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#800',
    summary: 'A message with an empty group is printed as broken JSON',
    pair: planted([
      'codec/decode.ts',
      '    const entries: Fields[] = [];',
      "    if (count === 0) throw new SyntaxError('broken JSON');\n    const entries: Fields[] = [];",
    ]),
    witness: decodes(schema('', group()), bytes(0, '0100 0000'), { G: [] }),
  },
  {
    report: 'aeron-io/simple-binary-encoding#472',
    summary: 'Null cannot be encoded in a number that is optional by its field, not by its type',
    pair: planted(
      [
        'schema/types.ts',
        "    return presence === 'optional' ?",
        "    if (presence === 'optional' && type.kind === 'scalar' && !type.optional && !type.primitive.isFloat) return { ...asOptional(type), byField: true };\n    return presence === 'optional' ?",
      ],
      [
        'codec/write-value.ts',
        'const allowed = type.optional ||',
        'const allowed = (type.optional && !type.byField) ||',
      ],
    ),
    witness: encodes(schema('', field('A', 'uint8', 'presence="optional"')), { A: null }, bytes(1, 'ff')),
  },
  {
    report: 'aeron-io/simple-binary-encoding#402',
    summary: 'Of an array of wide numbers, only as many bytes are copied as it has elements',
    pair: planted([
      'codec/write-value.ts',
      "else if (type.kind === 'array') writeArray(target, at, type, value);",
      "else if (type.kind === 'array') { writeArray(target, at, type, value); bytesAt(target.view, at, type.size).fill(0, type.size / type.element.size); }",
    ]),
    witness: encodes(
      schema('<type name="two" primitiveType="uint16" length="2"/>', field('A', 'two')),
      { A: [1, 2] },
      bytes(4, '0100 0200'),
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#455',
    summary: 'The null of uint32 is one too low',
    pair: planted([
      'primitives.ts',
      "name === 'char' ? min : max,",
      "name === 'char' ? min : name === 'uint32' ? max - 1 : max,",
    ]),
    witness: encodes(
      schema('', field('A', 'uint32', 'presence="optional"')),
      { A: null },
      bytes(4, 'ffffffff'),
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#386',
    summary: 'Groups and var-data are read from a message that is too old to have them',
    pair: planted(
      ['codec/decode.ts', 'block.groups.filter(isInVersion)', 'block.groups'],
      ['codec/decode.ts', 'block.data.filter(isInVersion)', 'block.data'],
    ),
    witness: decodes(
      schema('', field('A', 'uint8') + group('sinceVersion="1"'), { version: 1 }),
      bytes(1, '07'),
      { A: 7, G: [] },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#114',
    summary: 'A single char above 127 is read as a negative number',
    pair: planted([
      'codec/read-value.ts',
      '    let end = 0;',
      '    if (size === 1 && bytes[0] > 127) return bytes[0] - 256;\n    let end = 0;',
    ]),
    witness: decodes(
      schema(
        '<type name="letter" primitiveType="char" characterEncoding="ISO-8859-1"/>',
        field('A', 'letter'),
      ),
      bytes(1, 'e9'),
      { A: 'é' },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#25',
    summary: 'One entry is read from an empty group',
    pair: planted([
      'codec/decode.ts',
      'while (entries.length < count)',
      'while (entries.length < Math.max(count, 1))',
    ]),
    witness: decodes(schema('', group()), bytes(0, '0100 0000'), { G: [] }),
  },
];
