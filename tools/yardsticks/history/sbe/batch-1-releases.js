import { pythonSbe } from './hosts.js';
import { bytes, composite, decodes, encodes, field, schema } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'kizzx2/sbe-python#2',
    summary: 'A schema with a ref in a composite cannot be loaded',
    pair: pythonSbe('0.3.8', '0.4.0'),
    witness: encodes(
      schema(
        `<type name="small" primitiveType="uint8"/>${composite('pair', { a: 'uint8' }, '<ref name="b" type="small"/>')}`,
        field('A', 'small'),
        { blockLength: 1 },
      ),
      { A: 1 },
      bytes(1, '01'),
    ),
    shows: ({ message = '' }) => message.includes("Unknown tag 'ref'"),
  },
  {
    report: 'kizzx2/sbe-python#25',
    summary: 'A block is not padded to its blockLength before a group',
    pair: pythonSbe('0.4.1', '0.4.2'),
    witness: encodes(
      schema(
        '<type name="small" primitiveType="uint8"/>',
        `${field('A', 'small')}<group name="G" id="2" blockLength="1" dimensionType="groupSizeEncoding">${field('X', 'small')}</group>`,
        { blockLength: 3 },
      ),
      { A: 7, G: [{ X: 5 }] },
      bytes(3, '07 0000 0100 0100 05'),
    ),
    shows: ({ op, expected, actual }) =>
      op === 'encode' && typeof actual === 'string' && actual.length < String(expected).length,
  },
  {
    report: 'kizzx2/sbe-python#16',
    summary: "A set's bits are read in reverse order",
    pair: pythonSbe('0.3.3', '0.3.4'),
    witness: decodes(
      schema(
        '<type name="small" primitiveType="uint8"/><set name="flags" encodingType="small"><choice name="Low">0</choice><choice name="High">1</choice></set>',
        field('A', 'flags'),
        { blockLength: 1 },
      ),
      bytes(1, '02'),
      { A: ['High'] },
    ),
    shows: ({ files = {} }) => Object.values(files).join('').includes('<set '),
  },
  {
    report: 'kizzx2/sbe-python#6',
    summary: 'A composite with a constant member cannot be encoded',
    pair: pythonSbe('0.3.1', '0.3.2'),
    witness: encodes(
      schema(
        composite(
          'pair',
          { a: 'uint8' },
          '<type name="b" primitiveType="uint8" presence="constant">3</type>',
        ),
        field('A', 'pair'),
        { blockLength: 1 },
      ),
      { A: { a: 1 } },
      bytes(1, '01'),
    ),
    shows: ({ op }) => op === 'encode',
  },
];
