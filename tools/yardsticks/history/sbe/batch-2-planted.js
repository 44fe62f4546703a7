import { planted } from './hosts.js';
import { bytes, composite, decodes, encodes, field, group, HEADER, schema, text } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'tfgm/sbedecoder#6',
    summary: 'An older message is read as if it had the latest version',
    pair: planted([
      'codec/decode.ts',
      'Math.max(0, Math.min(version, this.model.version))',
      'this.model.version',
    ]),
    witness: decodes(
      schema('', field('A', 'uint8') + field('B', 'uint8', 'presence="optional" sinceVersion="1"'), {
        version: 1,
      }),
      bytes(1, '07'),
      { A: 7, B: null },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#418',
    summary: 'A composite field that was added in a later version cannot be encoded',
    pair: planted([
      'codec/encode.ts',
      '      const given = values[index++];',
      "      const given = values[index++];\n      if (field.sinceVersion > 0 && field.type.kind === 'composite') throw new TypeError('null');",
    ]),
    witness: encodes(
      schema(composite('pair', { a: 'uint8', b: 'uint8' }), field('A', 'pair', 'sinceVersion="1"'), {
        version: 1,
      }),
      { A: { a: 1, b: 2 } },
      bytes(2, '01 02', 1),
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#916',
    summary: 'An enum that is declared optional is refused unless it has a nullValue',
    pair: planted([
      'schema/simple-types.ts',
      '  const codes = namedValues(',
      "  if (presenceOf(parent) === 'optional' && !element.optional && !parent.get('nullValue')) throw parent.error('no null value');\n  const codes = namedValues(",
    ]),
    witness: decodes(
      schema(
        '<enum name="side" encodingType="uint8" presence="optional"><validValue name="Buy">1</validValue></enum>',
        field('A', 'side'),
      ),
      bytes(1, '01'),
      { A: 'Buy' },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#340',
    summary: 'Var-data cannot be encoded if its length is a uint32 with no maxValue',
    pair: planted([
      'codec/encode.ts',
      '    this.#counters(prefix,',
      "    const { primitive, max } = prefix.counts.length.type;\n    if (primitive.name === 'uint32' && max === undefined) throw new SbeError('too long');\n    this.#counters(prefix,",
    ]),
    witness: encodes(
      schema(text('uint32'), '<data name="D" id="3" type="text"/>'),
      { D: 'a' },
      bytes(0, '01000000 61'),
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#1096',
    summary: 'Var-data that is too long is written whole, and its length wraps round',
    pair: planted([
      'codec/encode.ts',
      '{ length: bytes.length }',
      '{ length: bytes.length % (Number(prefix.counts.length.type.primitive.max) + 1) }',
    ]),
    witness: encodes(schema(text('uint8'), '<data name="D" id="3" type="text"/>'), { D: 'a'.repeat(260) }),
  },
  {
    report: 'aeron-io/simple-binary-encoding#967',
    summary:
      'A composite takes the version of the last field that uses it, so older fields of that type read as null',
    pair: planted(
      [
        'schema/messages.ts',
        '    checkFits(parent,',
        "    for (const [index, { type }] of members.entries()) if (type.kind === 'composite') type.since = this.tag(fields[index]).sinceVersion;\n    checkFits(parent,",
      ],
      [
        'codec/decode.ts',
        'read: isInVersion(field) ?',
        'read: isInVersion(field) && !(field.type.since > version) ?',
      ],
    ),
    witness: decodes(
      schema(
        composite('pair', { a: 'uint8', b: 'uint8' }),
        field('A', 'pair') + field('B', 'pair', 'sinceVersion="1"'),
        { version: 1 },
      ),
      bytes(2, '01 02'),
      { A: { a: 1, b: 2 }, B: null },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#896',
    summary: 'An optional float that is NaN is not read as null',
    pair: planted([
      'codec/read-value.ts',
      '(value === nullValue || Number.isNaN(value))',
      'value === nullValue',
    ]),
    witness: decodes(schema('', field('A', 'float', 'presence="optional"')), bytes(4, '0000c07f'), {
      A: null,
    }),
  },
  {
    report: 'aeron-io/simple-binary-encoding#613',
    summary: "A group's blockLength and numInGroup are found by position, not by name",
    pair: planted([
      'schema/messages.ts',
      'type.members.find(({ name }) => name === wanted)',
      "needed.includes('numInGroup') && needed.includes(wanted) ? type.members[needed.indexOf(wanted)] : type.members.find(({ name }) => name === wanted)",
    ]),
    witness: decodes(
      schema(
        composite('size', { numInGroup: 'uint8', blockLength: 'uint16' }),
        group('dimensionType="size"'),
      ),
      bytes(0, '02 0100 05 06'),
      { G: [{ X: 5 }, { X: 6 }] },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#470',
    summary: 'Two fields, or two messages, of one name are accepted',
    pair: planted(
      ['schema/messages.ts', "if (names.has(part.require('name')))", 'if (false)'],
      ['schema/messages.ts', ' || other.name === message.name', ''],
      ['schema/types.ts', 'if (names.has(name))', "if (names.has(name) && element.tag !== 'field')"],
    ),
    witness: encodes(
      schema(
        '',
        `${field('A', 'uint8', 'presence="optional"')}<field name="A" id="2" type="uint8" presence="optional"/>`,
      ),
      { A: 1 },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#463',
    summary: 'A constant string that is shorter than its length is refused',
    pair: planted(['schema/simple-types.ts', 'if (size > of.size &&', 'if (size !== of.size &&']),
    witness: encodes(
      schema(
        '<type name="venue" primitiveType="char" length="4" presence="constant">XY</type>',
        field('A', 'uint8') + field('B', 'venue'),
      ),
      { A: 1 },
      bytes(1, '01'),
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#435',
    summary: 'A message header with a ref to a set, an enum or a composite does not work',
    pair: planted([
      'schema/messages.ts',
      '    const counts: Record<string, Member> = {};',
      "    if (needed.includes('templateId') && this.types.element(typeName).children.some((child) => child.tag === 'ref' && (this.types.element(child.get('type'))?.tag ?? 'type') !== 'type')) throw new TypeError('ref in header');\n    const counts: Record<string, Member> = {};",
    ]),
    witness: decodes(
      schema(
        '<set name="flags" encodingType="uint8"><choice name="Last">0</choice></set>',
        field('A', 'uint8'),
        { header: composite('messageHeader', HEADER, '<ref name="marks" type="flags"/>') },
      ),
      bytes(1, '00 07'),
      { A: 7 },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#190',
    summary: "The schema's headerType is ignored",
    pair: planted(['schema/messages.ts', "root.get('headerType') ?? ", '']),
    witness: decodes(schema('', field('A', 'uint8'), { headerType: 'head' }), bytes(1, '07'), { A: 7 }),
  },
  {
    report: 'aeron-io/simple-binary-encoding#60',
    summary: 'Every group is read with the default dimensions, whatever its dimensionType',
    pair: planted(
      [
        'codec/decode.ts',
        'this.#group(part, part.dimension)',
        'this.#group(part, part.usual ?? part.dimension)',
      ],
      [
        'schema/messages.ts',
        'return { ...this.tag(element), dimension,',
        'return { usual: this.types.element(DEFAULT_DIMENSION) && this.dimension(DEFAULT_DIMENSION, element), ...this.tag(element), dimension,',
      ],
    ),
    witness: decodes(
      schema(composite('size', { blockLength: 'uint8', numInGroup: 'uint8' }), group('dimensionType="size"')),
      bytes(0, '01 01 05'),
      { G: [{ X: 5 }] },
    ),
  },
  {
    report: 'aeron-io/simple-binary-encoding#7',
    summary: 'An enum or a set whose encodingType is a named type is refused',
    pair: planted([
      'schema/types.ts',
      "    const own = element.attributes.get('nullValue');",
      "    if (!PRIMITIVES.has(element.require('encodingType'))) throw element.error('unknown primitive');\n    const own = element.attributes.get('nullValue');",
    ]),
    witness: decodes(
      schema(
        '<type name="small" primitiveType="uint8"/><enum name="side" encodingType="small"><validValue name="Buy">1</validValue></enum>',
        field('A', 'side'),
      ),
      bytes(1, '01'),
      { A: 'Buy' },
    ),
  },
];
