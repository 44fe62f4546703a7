import { stringifyJson } from '@conformkit/core/internal';
import { multiline } from '../terminal/text.js';

export function json(value: object): string {
  return `${multiline(stringifyJson(value, 2))}\n`;
}
