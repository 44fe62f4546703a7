// The implementations in which SBE bugs are reproduced.
import { inReference } from '../../plant.js';
import { pypiReleases } from '../../releases.js';

export const pythonSbe = pypiReleases('sbe', 'sbe/python_sbe.py');

/**
 * @param {[file: string, from: string, to: string][]} edits Files are named from the reference's folder.
 */
export const planted = (...edits) =>
  inReference(
    'sbe',
    edits.map(([file, from, to]) => ({ file: `reference/${file}`, from, to })),
  );
