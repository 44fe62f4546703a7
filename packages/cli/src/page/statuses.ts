import type { Status } from '@conformkit/core/internal';
import { h, number } from './dom.js';

export const MEANINGS: Record<Status, string> = {
  pass: 'Answered as expected',
  fail: 'A wrong answer to a required case',
  error: 'Crashed, timed out or broke the protocol',
  warn: 'A wrong answer to a recommended case',
  known: 'A failure listed in the baseline',
  disputed: 'Differs from an official case that is itself wrong',
  unsupported: 'The implementation does not do this',
  skip: 'The suite skips it',
};

const STATUSES = Object.keys(MEANINGS) as Status[];

export type Tally = Partial<Record<Status, number>> & { total: number };

export function chip(status: Status | undefined): HTMLElement {
  if (!status) return h('span', { class: 'quiet' }, 'not run');
  return h('span', { class: 'chip', title: MEANINGS[status] }, h('i', { class: status }), status);
}

export function legend(): HTMLElement {
  return h('p', { class: 'legend' }, ...STATUSES.map(chip));
}

export function inWords(tally: Tally): string {
  return STATUSES.flatMap((status) => (tally[status] ? `${number(tally[status])} ${status}` : [])).join(', ');
}

/** The share is rounded down, so that 100% means all. */
export function score(tally: Tally): HTMLElement[] {
  const { pass = 0, total } = tally;
  const parts = STATUSES.flatMap((status) =>
    tally[status] ? h('i', { class: status, style: `flex-grow:${tally[status]}` }) : [],
  );
  return [
    h(
      'span',
      { class: 'score' },
      h('b', {}, `${Math.floor((100 * pass) / total)}%`),
      ` ${number(pass)}/${number(total)}`,
    ),
    h('span', { class: 'bar' }, ...parts),
  ];
}
