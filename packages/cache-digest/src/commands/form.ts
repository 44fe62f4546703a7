import { InputError, type OptionValues } from '@conformkit/core';
import { quote } from '../reference/error.js';

const FORMS = ['hex', 'header', 'frame'] as const;

/** How a digest is written down. */
export type Form = (typeof FORMS)[number];

export function formOption({ as }: OptionValues): Form | undefined {
  const form = FORMS.find((name) => name === as);
  if (as !== undefined && !form)
    throw new InputError(`--as: expected one of ${FORMS.join(', ')}, found ${quote(as)}`);
  return form;
}
