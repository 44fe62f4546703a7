import { pythonSbe } from './hosts.js';
import { bytes, decodes, field, schema } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'kizzx2/sbe-python#17',
    summary: 'A set cannot be read if its bit numbers have gaps, or its encodingType is a primitive',
    pair: pythonSbe('0.3.4', '0.3.5'),
    witness: decodes(
      schema(
        '<set name="flags" encodingType="uint8"><choice name="Low">0</choice><choice name="High">5</choice></set>',
        field('A', 'flags'),
        { blockLength: 1 },
      ),
      bytes(1, '20'),
      { A: ['High'] },
    ),
  },
  {
    report: 'kizzx2/sbe-python#5',
    summary: 'A message with padding before a group cannot be decoded',
    pair: pythonSbe('0.3.1', '0.3.2'),
    witness: decodes(
      schema(
        '<type name="small" primitiveType="uint8"/>',
        `${field('A', 'small')}<group name="G" id="2" blockLength="1" dimensionType="groupSizeEncoding">${field('X', 'small')}</group>`,
        { blockLength: 3 },
      ),
      bytes(3, '07 0000 0100 0100 05'),
      { A: 7, G: [{ X: 5 }] },
    ),
    shows: ({ op }) => op === 'decode',
  },
];
