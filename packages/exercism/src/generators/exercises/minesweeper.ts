import type { Arbitrary } from 'fast-check';
import type { Draft } from '../draft.js';
import { fields } from './flower-field.js';

/** Generated cases of minesweeper, which is flower-field under its earlier name. */
export const drafts: Arbitrary<Draft> = fields('minefield');
